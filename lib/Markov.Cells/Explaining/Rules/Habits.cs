using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises, by their spelling alone, the signs and words of paper, Python, MATLAB and R.</summary>
internal static partial class Habits
{
    private const string Pasted =
        "This sign was probably pasted from a document. Code needs the signs of the keyboard: `- * / <= >= !=`.";
    private const string Logic = "C# writes `&&` for \"and\", `||` for \"or\" and `!` for \"not\".";
    private const string Product = "The product of two matrices, or of a vector and a matrix, is written with `*`.";

    // In a pattern, as in `x is 1 or 2`, these words are C#.
    private const string NoPattern = @"(?<!\b(?:is|case|switch)\b.*)(?!.*=>.*,\s*$)";

    private static readonly Habit[] Table =
    [
        new(
            @"^\s*(import\s+\w|from\s+[\w.]+\s+import\b|[!%]?pip\s+install\b)",
            null,
            "This is Python, and the notebook runs C#. Leave the line out: the first cell loads all that the course needs."
        ),
        new(
            @"\b(library|require|install\.packages)\(",
            null,
            "R's packages do not exist in C#. Leave the line out: the first cell loads all that the course needs."
        ),
        new("[−–—‐]", "-", Pasted),
        new("[×·⋅∗]", "*", Pasted),
        new("[÷⁄∕]", "/", Pasted),
        new("≤", "<=", Pasted),
        new("≥", ">=", Pasted),
        new("≠", "!=", Pasted),
        new("²(?![⁰¹²³⁴-⁹])", "^2", Powers.NoSign),
        new("³(?![⁰¹²³⁴-⁹])", "^3", Powers.NoSign),
        new(@"%\*%|(?<=[\w)\]]\s*)@(?=\s)|(?<=[\w)\]])@", "*", Product),
        new("%%", "%", "The remainder after a division is written with one `%`."),
        new(
            @"(?<=[\p{L})\]]\s*)\.[*/^]",
            null,
            "C# has no operators that work entry by entry. For an array, write `xs.Select(x => 2 * x)`, or a loop."
        ),
        new(@"(?<=^\s*(var\s+)?\w+\s*)<-(?!\s*function\b)", "=", "C# stores a value with `=`, not with `<-`."),
        new(@"(?<=[\w)\]]\s*)(~=|<>)(?=\s*[\w-])", "!=", "\"Is not equal to\" is written `!=`."),
        new(@"=<(?=\s*[\w-])", "<=", "\"Is at most\" is written `<=`."),
        new(
            @"(?<=[\w)\]])'(?=\s*($|[;*,)]))(?<!'.*')",
            ".Transpose()",
            "C# has no `'` for a transpose. A matrix of the course has `Transpose()`."
        ),
        new(@"\blambda\s+(\w+)\s*:\s*", "$1 => ", "A short function is written with `=>`, as in `x => x + 1`."),
        new(
            @"\blambda\s+(\w+(?:\s*,\s*\w+)+)\s*:\s*",
            "($1) => ",
            "A short function is written with `=>`, as in `(x, y) => x + y`."
        ),
        new($@"{NoPattern}(?<=[\w)\]""]\s+)and\b", "&&", Logic),
        new($@"{NoPattern}(?<=[\w)\]""]\s+)or\b", "||", Logic),
        new($@"{NoPattern}\bnot\s+([\w.]+)(?=\s*($|[):;&|]))", "!$1", Logic),
        new($@"{NoPattern}\bnot\s+(?!in\b)((?:[^():;&|]|\([^()]*\))+?)(?=\s*($|[):;&|]))", "!($1)", Logic),
        new(
            @"\[\s*[\w-]*\s*:\s*[\w-]*\s*\]",
            null,
            "Part of an array is written with `..`: `xs[1..3]` holds positions 1 and 2. Positions count from 0."
        ),
        new(
            @"^(\s*)(?:let|Var|VAR|auto|val|const)(?=\s+\w+\s*=)",
            "$1var",
            "A variable is declared with `var`, in small letters."
        ),
        new(
            @"(?<=\bfor\s*\([^,;()]*=[^,;()]*),([^,;()]*[<>][^,;()]*),",
            ";$1;",
            "The three parts of a `for` are separated by semicolons."
        ),
        new(@"(?<![\w.])([0-9]+)\.(?![\w.])", "$1.0", "A decimal point needs a digit after it."),
        new(
            @"(?<=^\s*(var|int|double|string)\s+)\p{L}\w*([ -]+\p{L}\w*)+(?=\s*=)",
            null,
            "A name is one word, with no space or hyphen: `repairRate`."
        ),
    ];

    public static IEnumerable<Mend> Read(Fault fault) =>
        Table.SelectMany(habit => Reading(fault, habit.Pattern, habit.Replacement, habit.Cause));

    /// <summary>The mend that replaces a pattern wherever it is on the faulty line, if it is there at all.</summary>
    public static IEnumerable<Mend> Reading(Fault fault, string pattern, string? replacement, string cause)
    {
        if (fault.Find(pattern) is [var first, ..] found)
        {
            var edits = replacement is null ? [] : found.Select(match => Replace(fault.Draft, match, replacement));
            yield return new(cause, Fault.SpanOf(first), [.. edits]) { IsForeign = true };
        }
    }

    /// <summary>Replaces a match in the masked text. Its groups, $1 and so on, are taken from the typed text.</summary>
    public static TextChange Replace(Draft draft, Match match, string replacement) =>
        new(
            Fault.SpanOf(match),
            GroupNumber().Replace(replacement, group => draft.Typed(match.Groups[group.Groups[1].Value]))
        );

    [GeneratedRegex(@"\$([0-9])")]
    private static partial Regex GroupNumber();

    /// <param name="Pattern">Fits the habit in a line whose strings and comments are masked.</param>
    /// <param name="Replacement">The same in C#. Null if there is nothing that means just the same.</param>
    /// <param name="Cause">What the student is told.</param>
    private sealed record Habit(string Pattern, string? Replacement, string Cause);
}
