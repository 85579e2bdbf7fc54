import re


def anchors(page):
    prose = re.sub(r"```.*?```", "", page.read_text("utf-8"), flags=re.DOTALL)
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose)}


def links(page):
    return re.findall(r"\]\((?!https?:)([^)#\s]*)#?([^)\s]*)\)", page.read_text("utf-8"))


def test_every_link_leads_somewhere_and_the_readme_lists_every_page(repository):
    readme, pages = repository / "README.md", sorted((repository / "docs").glob("*.md"))
    broken = [
        (page.name, file, anchor)
        for page in (readme, repository / "CHANGELOG.md", *pages)
        for file, anchor in links(page)
        if not (target := page.parent / (file or page.name)).exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []
    assert {f"docs/{page.name}" for page in pages} <= {file for file, _ in links(readme)}
