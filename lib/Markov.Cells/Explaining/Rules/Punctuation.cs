using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>Recognises missing semicolons, brackets that do not pair, and reserved words.</summary>
internal static class Punctuation
{
    private const string Semicolon =
        "A statement ends with a semicolon. Only a cell's last line, whose value is shown, goes without one.";
    private const string Display =
        "A cell shows only the value of its last line. To show another, write `display(…);` around it.";
    private const string Shown =
        "This works out a value and does nothing with it. To have it shown, leave out the semicolon on the last line.";
    private const string Floor =
        "`//` begins a comment in C#, so the rest of this line is not read. Between whole numbers, `/` drops the remainder.";
    private const string Opening = "([{";
    private const string Closing = ")]}";

    public static IEnumerable<Mend> Read(Fault fault)
    {
        if (fault.Id == "CS0201")
        {
            return Unused(fault);
        }

        return fault.IsOfSyntax ? [.. Keywords(fault), .. Unpaired(fault), .. Semicolons(fault)] : Keywords(fault);
    }

    private static IEnumerable<Mend> Keywords(Fault fault)
    {
        const string Capitalised =
            @"(?<![\w.])(If|For|While|Foreach|ForEach|Else|Return|New|IF|FOR|WHILE|ELSE)\b(?=\s*[({]|\s+\w|\s*$)";
        if (
            fault.Find(Capitalised) is [var word, ..]
            && fault.Model.LookupSymbols(word.Index, name: word.Value).IsEmpty
        )
        {
            yield return Mend.Replace(
                "The words of C# itself are written in small letters.",
                Fault.SpanOf(word),
                word.Value.ToLowerInvariant()
            );
        }

        var declared = fault.Find(@"(?<=\b(var|int|double|string)\s+)[a-z]+(?=\s*=[^=>])");
        foreach (var name in declared.Where(name => SyntaxFacts.GetKeywordKind(name.Value) != SyntaxKind.None))
        {
            yield return new(
                $"{Explanation.Code(name.Value)} is a reserved word of C#. Give the variable another name.",
                Fault.SpanOf(name)
            );
        }
    }

    // Where the partner belongs is the student's to say, so nothing is rewritten.
    private static IEnumerable<Mend> Unpaired(Fault fault)
    {
        var open = new Stack<int>();
        var text = fault.Draft.Masked;
        foreach (
            var (position, letter) in text.Index()
                .Where(place => (Opening + Closing).Contains(place.Item, StringComparison.Ordinal))
        )
        {
            var kind = Closing.IndexOf(letter, StringComparison.Ordinal);
            if (kind < 0)
            {
                open.Push(position);
            }
            else if (open.Count > 0 && text[open.Peek()] == Opening[kind])
            {
                open.Pop();
            }
            else
            {
                return
                    open.Any(outer => text[outer] == Opening[kind]) || text.Count(Opening[kind]) >= text.Count(letter)
                    ? NeverClosed(fault, open)
                    : IfReached(
                        fault,
                        new(
                            $"This {Explanation.Code(letter)} closes nothing. Remove it, or add its partner.",
                            new(position, 1)
                        )
                    );
            }
        }

        return NeverClosed(fault, open);
    }

    private static IEnumerable<Mend> NeverClosed(Fault fault, Stack<int> open)
    {
        // An open brace is no cause of an error in the middle of its block.
        if (!open.TryPeek(out var position) || (fault.Draft.Masked[position] == '{' && fault.Id != "CS1513"))
        {
            return [];
        }

        var letter = fault.Draft.Masked[position];
        position = letter == '{' ? ByIndentation(fault.Draft, position) : position;
        var partner = Closing[Opening.IndexOf(letter, StringComparison.Ordinal)];
        return IfReached(
            fault,
            new(
                $"This {Explanation.Code(letter)} is never closed. Add a {Explanation.Code(partner)} where it should end.",
                new(position, 1)
            )
        );
    }

    // A block that lacks its brace takes that of the block around it, which stands further left.
    private static int ByIndentation(Draft draft, int outermost)
    {
        var robbers = draft
            .Root.DescendantNodes()
            .OfType<BlockSyntax>()
            .Where(block => block.SpanStart > outermost && !block.CloseBraceToken.IsMissing)
            .Where(block => Indent(draft, block.CloseBraceToken.SpanStart) < Indent(draft, block.SpanStart));
        return robbers.MinBy(block => block.Span.End)?.SpanStart ?? outermost;
    }

    private static int Indent(Draft draft, int position) =>
        draft.Text.Lines[draft.LineOf(position)].ToString().TakeWhile(char.IsWhiteSpace).Count();

    private static IEnumerable<Mend> IfReached(Fault fault, Mend mend) =>
        mend.Place.Start <= fault.Line.End ? [mend] : [];

    private static IEnumerable<Mend> Semicolons(Fault fault)
    {
        var (draft, text) = (fault.Draft, fault.Draft.Masked);
        var end = text.AsSpan(0, fault.Span.Start).TrimEnd().Length;
        var rest = text[end..draft.Text.Lines[draft.LineOf(end)].End].TrimStart();
        var isAtEnd = rest.Length == 0 || rest.StartsWith('}');
        if (end == 0 || !isAtEnd || fault.Id is not ("CS1002" or "CS1003") || IsInList(draft, end))
        {
            yield break;
        }

        if (fault.FindTyped(@"(?<=[\w)] *)//(?= *(\(|([0-9.]+|\p{L}) *($|[-+*)])|[\w.]+ *;))") is [var floor, ..])
        {
            yield return new(Floor, Fault.SpanOf(floor));
        }

        if (ResultEndingAt(draft, end) is { } result)
        {
            yield return new(Display, result.Span, Mend.Wrap(result, "display(", ");"));
        }

        var isSure =
            fault.Id == "CS1002"
            || draft.Root.FindToken(end - 1).Parent?.FirstAncestorOrSelf<ArgumentListSyntax>()?.Span.Contains(end)
                != true;
        yield return new(Semicolon, new(end, 1), Mend.Insert(end, ";")) { IsGuess = !isSure };
    }

    // What is missing at a line's end inside a list is a comma.
    private static bool IsInList(Draft draft, int end) =>
        draft.Root.FindToken(end - 1).Parent?.FirstAncestorOrSelf<CollectionExpressionSyntax>()?.Span.Contains(end)
        == true;

    // A semicolon would throw this result away unseen.
    private static InvocationExpressionSyntax? ResultEndingAt(Draft draft, int end)
    {
        var statement = draft.Root.FindToken(end - 1).Parent?.FirstAncestorOrSelf<ExpressionStatementSyntax>();
        var isCard = CourseCalls.In(draft.Model).Any(call => call.Syntax == statement?.Expression);
        return
            statement is { Expression: InvocationExpressionSyntax call }
            && call.Span.End == end
            && !isCard
            && IsResult(draft, call)
            ? call
            : null;
    }

    private static bool IsResult(Draft draft, InvocationExpressionSyntax call) =>
        Types.IsOurs(draft.TypeOf(call)) || Types.IsNumber(draft.TypeOf(call));

    private static IEnumerable<Mend> Unused(Fault fault)
    {
        if (fault.Node.FirstAncestorOrSelf<ExpressionStatementSyntax>() is not { } statement)
        {
            return [];
        }

        var isLast = statement.SemicolonToken.GetNextToken().IsKind(SyntaxKind.None);
        return isLast
            ? [new(Shown, statement.Expression.Span, new TextChange(statement.SemicolonToken.Span, ""))]
            : [new(Display, statement.Expression.Span, Mend.Wrap(statement.Expression, "display(", ")"))];
    }
}
