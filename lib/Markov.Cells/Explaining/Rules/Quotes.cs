using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises text that has the wrong quotes around it.</summary>
internal static partial class Quotes
{
    private const string Single = "Text stands between double quotes in C#. Single quotes hold just one character.";
    private const string Curly =
        "These are curly quotes, as a word processor writes them. Code needs the straight `\"` of the keyboard.";
    private const string Filled =
        "To put values into text, begin it with `$`, not `f`. Two decimals are written `{x:F2}`.";
    private const string Backslash =
        "In text, a backslash begins a code such as `\\n`. Put `@` before the opening quote, or write `/` in a path.";
    private const string Unclosed =
        "This text has no closing `\"` on its line. Text of several lines stands between three quotes, `\"\"\"`, each on a line of its own.";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (
            fault.Find("[“”„‘’]").Count > 0
            && fault.FindTyped("[“„‘\"]([^“”‘’\"]*)[”“’]|[“‘]([^“”‘’\"]*)\"") is [_, ..] curly
        )
        {
            yield return Requote(Curly, curly, match => match.Value[1..^1]);
        }

        if (fault.Find(@"\bf[""']") is [var prefix, ..])
        {
            yield return Interpolate(fault, prefix.Index);
        }

        if (
            fault.Id is "CS1012" or "CS1011" or "CS0029" or "CS1503"
            && fault.Find(@"(?<![\w)\]])'[^'""]*'") is [_, ..] single
        )
        {
            yield return Requote(Single, single, match => fault.Draft.Typed(match)[1..^1]) with
            {
                IsGuess = !fault.IsOfSyntax,
            };
        }

        if (
            fault.Find(@"(?<=\bHelp\(\s*)(?:\w+\.)*(\p{L}[\w -]*)(?=\))") is [var topic, ..]
            && Fault.SpanOf(topic).IntersectsWith(fault.Span)
        )
        {
            var quoted = Habits.Replace(fault.Draft, topic, "\"$1\"");
            yield return new("`Help` takes the name of a call or a topic between double quotes.", quoted.Span, quoted);
        }

        var token = fault.Draft.Root.FindToken(fault.Span.Start, findInsideTrivia: true);
        if (fault.Id == "CS1009" && token.IsKind(SyntaxKind.StringLiteralToken))
        {
            yield return new(Backslash, fault.Span, Mend.Insert(token.SpanStart, "@"));
        }

        if (
            fault.Draft.Errors.FirstOrDefault(error =>
                error.Id == "CS1010" && fault.Line.Span.Contains(error.Location.SourceSpan.Start)
            ) is
            { } open
        )
        {
            var start = open.Location.SourceSpan.Start;
            if (fault.Draft.Text[start] == '"')
            {
                yield return new(Unclosed, new(start, 1));
            }
        }
    }

    private static Mend Requote(string cause, IReadOnlyList<Match> quoted, Func<Match, string> inside) =>
        new(
            cause,
            Fault.SpanOf(quoted[0]),
            [.. quoted.Select(match => new TextChange(Fault.SpanOf(match), $"\"{inside(match)}\""))]
        );

    // Python's other formats would compile too, and print something else.
    private static Mend Interpolate(Fault fault, int start)
    {
        var found = fault.FindTyped(@"\bf(""[^""]*""|'[^'""]*')").FirstOrDefault(match => match.Index == start);
        if (found is null || OtherFormat().IsMatch(Decimals().Replace(found.Value, "}")))
        {
            return new(Filled, new(start, 1));
        }

        var text = Decimals().Replace(found.Value[2..^1], ":F$1}");
        return new(Filled, new(start, 1), new TextChange(Fault.SpanOf(found), $"$\"{text}\"")) { IsForeign = true };
    }

    [GeneratedRegex(@":\.([0-9]+)f\}")]
    private static partial Regex Decimals();

    [GeneratedRegex(@"\{[^}]*[:!,=]")]
    private static partial Regex OtherFormat();
}
