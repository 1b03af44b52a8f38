using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises the loops, tests and functions of Python, MATLAB and R.</summary>
internal static class ForeignBlocks
{
    private const string Loop =
        "A counting loop is written `for (var i = 0; i < n; i++) { … }` in C#, with its body between braces.";
    private const string Each =
        "A loop over a list is written `foreach (var x in xs) { … }` in C#, with its body between braces.";
    private const string Test =
        "In C# a condition stands in round brackets, and the lines that it governs stand between braces. `elif` is `else if`.";
    public const string Function =
        "A function in C# begins with the type of its result, and names the type of each argument: `double Square(double x) { return x * x; }`.";
    private const string End = "A block ends with `}` in C#, not with `end`.";

    // A bound has no comparison and no comma in it, so it can stand after < as it is.
    private const string Bound = @"((?:[^,:()<>={}]|\([^()]*\))+?)";

    // In MATLAB and R, a:b+1 do not mean the same.
    private const string Plain = @"([\w.]+)";

    private static readonly Header[] Headers =
    [
        new($@"for\s+(\w+)\s+in\s+range\(\s*{Bound}\s*\)\s*:", "for (var $1 = 0; $1 < $2; $1++)", Loop),
        new($@"for\s+(\w+)\s+in\s+range\(\s*{Bound}\s*,\s*{Bound}\s*\)\s*:", "for (var $1 = $2; $1 < $3; $1++)", Loop),
        new(@"for\s+(\w+)\s+in\s+([^:]+?)\s*:(?![\w(])", "foreach (var $1 in $2)", Each),
        new(@"(if|while)\s*\(([^()]*)\)\s*:", "$1 ($2)", Test),
        new(@"(if|while)\b\s*([^:?]+?)\s*:", "$1 ($2)", Test),
        new(@"(?:elif|else\s+if)\b\s*([^:?]+?)\s*:", "else if ($1)", Test),
        new(@"else\s*:", "else", Test),
    ];

    private static readonly Header[] WholeLines =
    [
        new($@"for\s+(\w+)\s*=\s*{Plain}\s*:\s*{Plain}(?=\s*$)", "for (var $1 = $2; $1 <= $3; $1++) {", Loop),
        new($@"for\s*\(\s*(\w+)\s+in\s+{Plain}\s*:\s*{Plain}\s*\)", "for (var $1 = $2; $1 <= $3; $1++)", Loop),
        new(@"for\s*\(\s*(?:var\s+)?(\w+)\s+in\s+", "foreach (var $1 in ", Each),
        new(@"(?:elif|elseif)(?=\s*\()", "else if", Test),
        new(@"(if|while)\s+(?!\()([^{;]+?)(?=\s*\{)", "$1 ($2)", Test),
        new(@"(if|while)\s+(?!\()([^{;]+?)(?=\s*$)", "$1 ($2) {", Test),
        new(@"end(?:for|if|while)?;?(?=\s*$)", "}", End),
    ];

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.Find(@"^\s*(def|function)\s+[\w\[]|\bfunction\s*\(") is [var head, ..])
        {
            yield return Define(fault, head);
        }

        if (First(fault, Headers) is var (header, match))
        {
            var edits = Braces(fault, Habits.Replace(fault.Draft, match, header.Replacement));
            yield return new(header.Cause, Fault.SpanOf(match), edits) { IsForeign = true };
        }
        else if (First(fault, WholeLines) is var (line, found))
        {
            yield return new(line.Cause, Fault.SpanOf(found), Habits.Replace(fault.Draft, found, line.Replacement))
            {
                IsForeign = true,
            };
        }
        else if (fault.Find(@"(?<=^\s*)for\s+[^\s(]") is [var loop, ..])
        {
            yield return new(Loop, new(loop.Index, "for".Length));
        }
    }

    private static (Header, Match)? First(Fault fault, Header[] headers)
    {
        foreach (var header in headers)
        {
            if (fault.Find($@"(?<=^\s*}}?\s*){header.Pattern}") is [var match, ..])
            {
                return (header, match);
            }
        }

        return null;
    }

    // Only a function that is one formula is rewritten. Its arguments are taken to be doubles.
    private static Mend Define(Fault fault, Match head)
    {
        var place = Fault.SpanOf(head.Groups[1].Success ? head.Groups[1] : head);
        if (fault.FindAround(@"\bdef\s+(\w+)\(([\w, ]*)\)\s*:\s*return +([^\r\n]*[^\s;])") is not [var formula, ..])
        {
            return new(Function, place);
        }

        var names = formula
            .Groups[2]
            .Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var arguments = string.Join(", ", names.Select(name => $"double {name}"));
        return new(Function, place, Habits.Replace(fault.Draft, formula, $"double $1({arguments}) => $3;"))
        {
            IsForeign = true,
        };
    }

    // The body is the rest of the line, or else the lines below that are indented further.
    private static TextChange[] Braces(Fault fault, TextChange header)
    {
        var (draft, line) = (fault.Draft, fault.Line);
        TextChange opened = new(header.Span, $"{header.NewText} {{");
        var rest = draft.Masked[header.Span.End..line.End].TrimEnd();
        if (rest.Length > 0)
        {
            return [opened, Mend.Insert(header.Span.End + rest.Length, rest.EndsWith(';') ? " }" : "; }")];
        }

        var indent = IndentOf(line);
        var below = draft.Text.Lines.Skip(line.LineNumber + 1).Where(next => next.ToString().Trim().Length > 0);
        TextLine[] body = [.. below.TakeWhile(next => IndentOf(next).Length > indent.Length)];
        return body.Length == 0 ? [] : [opened, Mend.Insert(body[^1].End, $"\n{indent}}}")];
    }

    private static string IndentOf(TextLine line) => string.Concat(line.ToString().TakeWhile(char.IsWhiteSpace));

    private sealed record Header(string Pattern, string Replacement, string Cause);
}
