using Markov.Checks;

namespace Markov.Cells;

/// <summary>Completes and explains the kernel's commands that begin with <c>#!</c>.</summary>
internal static class MagicCommands
{
    private static readonly (string Name, string Example, string Meaning)[] All =
    [
        ("#!import", "#!import setup.csx", "Runs a script or another notebook."),
        ("#!time", "#!time", "Says how long the cell took."),
        ("#!who", "#!who", "Lists the names of the variables."),
        ("#!whos", "#!whos", "Lists the variables, with their types and values."),
        ("#!csharp", "#!csharp", "The lines below are C#."),
        ("#!fsharp", "#!fsharp", "The lines below are F#."),
        ("#!set", "#!set --name copy --value @csharp:original", "Copies a variable from another language."),
        ("#!share", "#!share --from csharp original", "Copies a variable from another language, under its own name."),
        ("#!markdown", "#!markdown", "The lines below are Markdown."),
        ("#!html", "#!html", "The lines below are HTML."),
        ("#!value", "#!value --name text", "Keeps the lines below as text, for #!set to copy."),
    ];

    /// <param name="cell">The cell as typed.</param>
    /// <param name="start">Where the command has its <c>#</c>.</param>
    /// <param name="cursor">A place on that line.</param>
    public static Completions Complete(string cell, int start, int cursor)
    {
        var end = start + NameAt(cell, start).Length;
        if (cursor <= start || cursor > end)
        {
            return Completions.None(cursor);
        }

        var fitting = All.Where(magic =>
            magic.Name.StartsWith(cell[start..cursor], StringComparison.OrdinalIgnoreCase)
        );
        return new(start, end, [.. fitting.Select(magic => new Completion(magic.Name, magic.Name, "keyword"))]);
    }

    public static IEnumerable<HelpEntry> Describe(string cell, int start) =>
        All.Where(magic => magic.Name == NameAt(cell, start))
            .Select(magic => new HelpEntry(magic.Example, DocComment.Parse(magic.Meaning), []));

    private static string NameAt(string cell, int start) =>
        string.Concat(cell.Skip(start).TakeWhile(letter => !char.IsWhiteSpace(letter)));
}
