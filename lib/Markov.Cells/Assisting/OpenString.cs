using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>A string that the cursor is in. The editor may have added its closing quote, or not.</summary>
/// <param name="Start">Where its text begins.</param>
/// <param name="End">Where its text ends.</param>
/// <param name="Typed">The value of what stands before the cursor.</param>
/// <param name="Tail">Letters after the cursor that may belong to it, if it is not closed.</param>
/// <param name="ClosedCode">The cell, with the closing quote that it may lack.</param>
internal sealed record OpenString(int Start, int End, string Typed, WordTail Tail, string ClosedCode)
{
    private const string Kind = "value";
    private const string Quote = "\"";

    private bool IsClosed { get; init; }

    private bool IsVerbatim { get; init; }

    /// <summary>Null unless the cursor is in an ordinary or a verbatim string.</summary>
    public static OpenString? At(string code, int cursor)
    {
        var token = CellCompiler.Parse(code).GetRoot().FindToken(Math.Max(0, cursor - 1));
        if (!token.IsKind(SyntaxKind.StringLiteralToken))
        {
            return null;
        }

        var isVerbatim = token.Text[0] == '@';
        var start = token.SpanStart + (isVerbatim ? 2 : 1);
        var last = IsUnfinished(token) ? token.Span.End : token.Span.End - 1;
        if (cursor < start || cursor > last)
        {
            return null;
        }

        // In P["su, "rain"] the quote that seems to close the string opens the next one.
        var isClosed = !RestOfLine(token).Any(IsUnfinished);
        var typed = SyntaxFactory.ParseToken(code[token.SpanStart..cursor] + Quote).ValueText;
        var tail = isClosed ? new(typed, "") : WordTail.At(code, cursor, typed);
        return new(start, isClosed ? last : cursor, typed, tail, isClosed ? code : code.Insert(cursor, Quote))
        {
            IsClosed = isClosed,
            IsVerbatim = isVerbatim,
        };
    }

    /// <summary>A text for a place where no quote has been typed.</summary>
    public static Completion OfferQuoted(string value)
    {
        var literal = Quote + Escaped(value) + Quote;
        return new(literal, literal, Kind);
    }

    /// <summary>A text for this string.</summary>
    public Completion Offer(string value)
    {
        var written = IsVerbatim ? value.Replace(Quote, Quote + Quote, StringComparison.Ordinal) : Escaped(value);
        return new(written, IsClosed ? written : written + Quote, Kind);
    }

    private static string Escaped(string value) => SymbolDisplay.FormatLiteral(value, quote: true)[1..^1];

    // These are the compiler's errors for a string that meets the end of its line, and of the cell.
    private static bool IsUnfinished(SyntaxToken token) =>
        token.IsKind(SyntaxKind.StringLiteralToken)
        && token.GetDiagnostics().Any(error => error.Id is "CS1010" or "CS1039");

    private static IEnumerable<SyntaxToken> RestOfLine(SyntaxToken first)
    {
        var lineEnd = first.SyntaxTree!.GetText().Lines.GetLineFromPosition(first.SpanStart).End;
        var token = first;
        while (!token.IsKind(SyntaxKind.None) && token.SpanStart < lineEnd)
        {
            yield return token;
            token = token.GetNextToken(includeSkipped: true);
        }
    }
}
