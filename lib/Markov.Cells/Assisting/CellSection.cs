using System.Text;

namespace Markov.Cells;

/// <summary>The part of a cell that the cursor is in. A line such as <c>#!fsharp</c> begins another part.</summary>
/// <param name="Language">The name of the kernel that would run it.</param>
/// <param name="Code">The cell with spaces in place of all that is not C#, so that places stay as they are.</param>
/// <param name="Directive">Where the cursor's line has its <c>#</c>, if it is a magic command or a <c>#r</c>.</param>
internal sealed record CellSection(string Language, string Code, int? Directive)
{
    public const string CSharp = "csharp";
    public const string FSharp = "fsharp";

    private static readonly string[] Directives = ["#!", "#r ", "#r\"", "#i ", "#load "];

    /// <param name="cell">The cell as typed.</param>
    /// <param name="cursor">A place in it.</param>
    /// <param name="language">That of its first line.</param>
    public static CellSection At(string cell, int cursor, string language = CSharp)
    {
        var code = new StringBuilder();
        var found = new CellSection(language, "", null);
        foreach (var line in cell.Split('\n'))
        {
            var words = line.TrimStart();
            var isDirective = Directives.Any(start => words.StartsWith(start, StringComparison.Ordinal));
            language = LanguageChosenBy(words) ?? language;
            if (cursor >= code.Length)
            {
                found = new(language, "", isDirective ? code.Length + line.Length - words.Length : null);
            }

            code.Append(isDirective || language != CSharp ? new string(' ', line.Length) : line).Append('\n');
        }

        return found with
        {
            Code = code.ToString(0, cell.Length),
        };
    }

    private static string? LanguageChosenBy(string line) =>
        line.Split(' ', '\t', '\r')[0] switch
        {
            "#!csharp" or "#!c#" or "#!C#" => CSharp,
            "#!fsharp" or "#!f#" or "#!F#" => FSharp,
            "#!markdown" or "#!md" or "#!html" or "#!javascript" or "#!js" or "#!mermaid" => "text",
            "#!value" or "#!pwsh" or "#!powershell" or "#!http" or "#!sql" or "#!kql" => "text",
            _ => null,
        };
}
