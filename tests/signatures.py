"""Whether a call that once worked still does."""

import inspect


def arguments(thing):
    """In order, as ``name``; ``name=`` if it has a default; with ``*`` before it if it has no position."""
    thing = inspect.unwrap(thing) if callable(thing) else thing
    if not (inspect.isfunction(thing) or (inspect.isclass(thing) and inspect.isfunction(thing.__init__))):
        return ""
    return " ".join(
        "*" * (p.kind > p.POSITIONAL_OR_KEYWORD) + p.name + "=" * (p.default is not p.empty)
        for p in inspect.signature(thing).parameters.values()
    )


def assert_still_callable(name, released, present):
    """Both are as ``arguments`` writes them."""
    old, new = released.split(), present.split()
    positional = [argument.rstrip("=") for argument in old if argument[0] != "*"]
    assert [argument.rstrip("=") for argument in new][: len(positional)] == positional, name
    assert {argument.strip("*=") for argument in old} <= {argument.strip("*=") for argument in new}, name
    assert {argument for argument in new if argument[-1] != "="} <= set(old), f"{name} needs more than it did"
