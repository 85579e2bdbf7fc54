"""Vectors of 16 single-precision numbers for compiled kernels.

The fit's loops are too short for the compiler to vectorise by itself. LLVM splits these vectors to suit any processor.
They exist only inside kernels, and support `+`, `-`, `*` and `/`, also with a scalar.
"""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import extending, types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable
from numpy.typing import NDArray

LANES = 16
Vector = Any
Singles = NDArray[np.float32]

# Each function below is called without its first argument, the typing context.
intrinsic: Callable[[Callable[..., Any]], Callable[..., Any]] = extending.intrinsic

_FLOATS, _BITS = ir.VectorType(ir.FloatType(), LANES), ir.VectorType(ir.IntType(32), LANES)
# IEEE 754 single precision.
_MANTISSA_STEPS, _EXPONENT_BIAS = 2**23, 127


class _VectorType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="Vector")


_VECTOR = _VectorType()


@register_model(_VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, numba_type: Any) -> None:
        super().__init__(manager, numba_type, _FLOATS)


def _cast_to_vector(context: Any, builder: Any, kind: Any, value: Any) -> Any:
    if kind == _VECTOR:
        return value
    single = context.cast(builder, value, kind, types.float32)
    first = builder.insert_element(ir.Constant(_FLOATS, ir.Undefined), single, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.Constant(_BITS, None))


def _cast_operands(context: Any, builder: Any, signature: Any, values: Any) -> list[Any]:
    return [_cast_to_vector(context, builder, *pair) for pair in zip(signature.args, values, strict=True)]


def _define_operator(function: Any, instruction: str) -> None:
    @type_callable(function)
    def get_result_type(_: Any) -> Any:
        return lambda left, right: _VECTOR if _VECTOR in (left, right) else None

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return getattr(builder, instruction)(*_cast_operands(context, builder, signature, values), flags=("contract",))

    for kinds in ((_VectorType, _VectorType), (_VectorType, types.Number), (types.Number, _VectorType)):
        lower_builtin(function, *kinds)(lower)


for _name, _instruction in (("add", "fadd"), ("sub", "fsub"), ("mul", "fmul"), ("truediv", "fdiv")):
    _define_operator(getattr(operator, _name), _instruction)
    _define_operator(getattr(operator, f"i{_name}"), _instruction)


def _get_address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    array = context.make_array(signature.args[0])(context, builder, values[0])
    return builder.bitcast(builder.gep(array.data, [values[1]]), ir.PointerType(_FLOATS))


def _is_singles(array: Any) -> bool:
    return array.dtype == types.float32 and array.layout == "C"


def _build_constant(kind: Any, value: float) -> Any:
    return ir.Constant(kind, [value] * LANES)


def _build_selection(builder: Any, comparison: str, left: Any, right: Any) -> Any:
    return builder.select(builder.fcmp_ordered(comparison, left, right), left, right)


@intrinsic
def load(_: Any, array: Any, index: Any) -> Any:
    """`array.flat[index : index + LANES]`, without a bounds check."""

    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_get_address(context, builder, signature, values), align=4)

    return (_VECTOR(array, types.intp), lower) if _is_singles(array) else None


@intrinsic
def store(_: Any, array: Any, index: Any, value: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(values[2], _get_address(context, builder, signature, values), align=4)
        return context.get_dummy_value()

    return (types.none(array, types.intp, _VECTOR), lower) if _is_singles(array) else None


@intrinsic
def broadcast(_: Any, value: Any) -> Any:
    return _VECTOR(value), lambda *given: _cast_operands(*given)[0]


@intrinsic
def get_lane_indices(_: Any) -> Any:
    return _VECTOR(), lambda *_: ir.Constant(_FLOATS, [float(lane) for lane in range(LANES)])


@intrinsic
def get_lane(_: Any, value: Any, lane: Any) -> Any:
    return types.float32(_VECTOR, types.intp), lambda _, builder, __, values: builder.extract_element(*values)


@intrinsic
def set_lane(_: Any, value: Any, lane: Any, scalar: Any) -> Any:
    """A copy of `value` with `scalar` in `lane`."""

    def lower(context: Any, builder: Any, _: Any, values: Any) -> Any:
        return builder.insert_element(values[0], context.cast(builder, values[2], scalar, types.float32), values[1])

    return _VECTOR(_VECTOR, types.intp, scalar), lower


@intrinsic
def minimum(_: Any, left: Any, right: Any) -> Any:
    return _VECTOR(left, right), lambda *given: _build_selection(given[1], "<", *_cast_operands(*given))


@intrinsic
def maximum(_: Any, left: Any, right: Any) -> Any:
    return _VECTOR(left, right), lambda *given: _build_selection(given[1], ">", *_cast_operands(*given))


@intrinsic
def accumulate_maximum(_: Any, value: Any) -> Any:
    """As `np.maximum.accumulate`."""

    def lower(_: Any, builder: Any, __: Any, values: Any) -> Any:
        result = values[0]
        for power in range(LANES.bit_length() - 1):
            earlier = ir.Constant(_BITS, [max(lane - 2**power, 0) for lane in range(LANES)])
            result = _build_selection(builder, ">", result, builder.shuffle_vector(result, result, earlier))
        return result

    return _VECTOR(_VECTOR), lower


@intrinsic
def sum_lanes(_: Any, value: Any) -> Any:
    def lower(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        kind = ir.FunctionType(ir.FloatType(), [ir.FloatType(), _FLOATS])
        reduce = cgutils.get_or_insert_function(builder.module, kind, f"llvm.vector.reduce.fadd.v{LANES}f32")
        return builder.call(reduce, [ir.FloatType()(-0.0), values[0]], fastmath=("reassoc",))

    return types.float32(_VECTOR), lower


@intrinsic
def approximate_log2(_: Any, value: Any) -> Any:
    """The bits of a positive float as a number: exact at powers of two, and linear between them (error under 0.09)."""

    def lower(_: Any, builder: Any, __: Any, values: Any) -> Any:
        bits = builder.sub(builder.bitcast(values[0], _BITS), _build_constant(_BITS, _EXPONENT_BIAS * _MANTISSA_STEPS))
        scale = _build_constant(_FLOATS, 1 / _MANTISSA_STEPS)
        return builder.fmul(builder.sitofp(bits, _FLOATS), scale, flags=("contract",))

    return _VECTOR(_VECTOR), lower


@intrinsic
def approximate_exp2(_: Any, value: Any) -> Any:
    """The inverse of `approximate_log2` (error under 7%). Exponents are clipped to ±60, so products stay normal."""

    def lower(_: Any, builder: Any, __: Any, values: Any) -> Any:
        clipped = _build_selection(builder, ">", values[0], _build_constant(_FLOATS, -60.0))
        clipped = _build_selection(builder, "<", clipped, _build_constant(_FLOATS, 60.0))
        bits = builder.fptosi(builder.fmul(clipped, _build_constant(_FLOATS, float(_MANTISSA_STEPS))), _BITS)
        return builder.bitcast(builder.add(bits, _build_constant(_BITS, _EXPONENT_BIAS * _MANTISSA_STEPS)), _FLOATS)

    return _VECTOR(_VECTOR), lower
