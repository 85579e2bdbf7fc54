"""XML without entity expansion or external references."""

from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from nmrquant.errors import DataError
from nmrquant.readers.location import Location


def read_xml(file: Location) -> Element:
    """The root element, with namespaces taken off the tags."""
    content = file.read_bytes()
    try:
        try:
            root: Element = ElementTree.fromstring(content)
        except ParseError, LookupError:  # an editor changed the encoding but not its declaration
            root = ElementTree.fromstring(file.read_text().lstrip())
    except DefusedXmlException as error:
        raise DataError(f"{file}: declares XML entities, which are not allowed. Remove its DOCTYPE.") from error
    except (ParseError, ValueError) as error:
        raise DataError(f"{file}: is cut or is not valid XML ({error}). Copy or export it again.") from error
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root
