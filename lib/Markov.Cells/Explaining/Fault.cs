using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>One error of the compiler, with what a rule needs to recognise it.</summary>
internal sealed record Fault(Draft Draft, Diagnostic Error)
{
    private static readonly TimeSpan MatchLimit = TimeSpan.FromSeconds(1);

    public string Id => Error.Id;

    public TextSpan Span => Error.Location.SourceSpan;

    public SemanticModel Model => Draft.Model;

    public SyntaxNode Node => Draft.Root.FindNode(Span, getInnermostNodeForTie: true);

    public TextLine Line => Draft.Text.Lines[Draft.LineOf(Error)];

    /// <summary>Whether the cell cannot even be parsed on this line.</summary>
    public bool IsOfSyntax =>
        Draft.Tree.GetDiagnostics().Any(found => found.Id == Id && found.Location.SourceSpan == Span);

    /// <summary>The nodes that begin on the error's line.</summary>
    public IEnumerable<T> OnLine<T>()
        where T : SyntaxNode =>
        Draft.Root.DescendantNodes(Line.Span).OfType<T>().Where(node => Line.Span.Contains(node.SpanStart));

    /// <summary>Where a pattern fits the line, whose strings and comments are masked. Positions count from the cell's start.</summary>
    public IReadOnlyList<Match> Find(string pattern) => Find(pattern, Draft.Masked, Line.Span);

    /// <summary>The same in the line as it was typed.</summary>
    public IReadOnlyList<Match> FindTyped(string pattern) => Find(pattern, Draft.Text.ToString(), Line.Span);

    /// <summary>Where a pattern that may run over several lines fits, if that takes in part of the error's line.</summary>
    public IReadOnlyList<Match> FindAround(string pattern) =>
        [
            .. Find(pattern, Draft.Masked, new(0, Draft.Text.Length))
                .Where(found => SpanOf(found).IntersectsWith(Line.Span)),
        ];

    public static TextSpan SpanOf(Capture part) => new(part.Index, part.Length);

    private static List<Match> Find(string pattern, string text, TextSpan within)
    {
        List<Match> found = [];
        var regex = new Regex(pattern, RegexOptions.CultureInvariant, MatchLimit);
        for (var match = regex.Match(text, within.Start, within.Length); match.Success; match = match.NextMatch())
        {
            found.Add(match);
        }

        return found;
    }
}
