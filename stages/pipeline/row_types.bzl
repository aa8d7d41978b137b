"""What the rows of tables.bzl hold."""

def code(library, header, *functions):
    """Functions, with the library and the header that they are in."""
    return struct(library = library, header = library[2:].split(":")[0] + "/" + header, functions = functions)

def stage(command, families, function):
    """A command that adds a layer. A second function in its code is its StageCommand::answer."""
    return struct(command = command, families = families, code = function)

def kind(name, families, checker, painter, vetter = None):
    """MapKind::kNAME. `vetter` refuses its family's flags early; see Toolbox::vetters."""
    return struct(name = name, families = families, checker = checker, painter = painter, vetter = vetter)

def file_format(name, title, families, command = None, endings = [], exporter = None, importer = None, tolerated = [], holds_many = False, use = ""):
    """A Format of stages/core/formats.h. Without a `command` it is only read.

    `exporter` is a function as stages/core/export.h describes. If its command writes several
    formats, its options have a flag --format, which gets the row's name. `importer` is two
    functions: one that recognises a file by its bytes, and one that reads it.
    """
    return struct(
        name = name,
        title = title,
        families = families,
        command = command,
        endings = endings,
        exporter = exporter,
        importer = importer,
        tolerated = tolerated,
        holds_many = holds_many,
        use = use,
    )
