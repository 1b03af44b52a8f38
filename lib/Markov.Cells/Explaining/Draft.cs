using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Cells;

/// <summary>A cell as it was typed, or as it would be after some mends. It is compiled, and never run.</summary>
internal sealed class Draft(CSharpCompilation compilation)
{
    private const char Blot = '_';

    public SyntaxTree Tree { get; } = compilation.SyntaxTrees[^1];

    public SyntaxNode Root => Tree.GetRoot();

    public SourceText Text => Tree.GetText();

    public CSharpCompilation Compilation => compilation;

    public SemanticModel Model => field ??= compilation.GetSemanticModel(Tree);

    /// <summary>For each name that a cell would have declared if it had compiled, the line that declares it.</summary>
    public IReadOnlyDictionary<string, QuotedLine> FailedNames { get; init; } = new Dictionary<string, QuotedLine>();

    /// <summary>Those of syntax first, since they cause others. Then from the top.</summary>
    public IReadOnlyList<Diagnostic> Errors => field ??= FindErrors();

    /// <summary>The text with its strings blotted out and its comments blank. Every character keeps its place.</summary>
    public string Masked => field ??= Mask();

    /// <summary>The cells before this one, the latest first.</summary>
    public IEnumerable<SyntaxTree> EarlierCells
    {
        get
        {
            for (var cell = Before(compilation); cell is not null; cell = Before(cell))
            {
                yield return cell.SyntaxTrees[^1];
            }
        }
    }

    public Draft With(IEnumerable<TextChange> edits)
    {
        var edited = CSharpSyntaxTree.ParseText(
            Text.WithChanges(edits.OrderBy(edit => edit.Span.Start)).ToString(),
            (CSharpParseOptions)Tree.Options
        );
        return new(compilation.ReplaceSyntaxTree(Tree, edited)) { FailedNames = FailedNames };
    }

    public int LineOf(int position) => Text.Lines.IndexOf(Math.Min(position, Text.Length));

    public int LineOf(Diagnostic error) => LineOf(error.Location.SourceSpan.Start);

    public ITypeSymbol? TypeOf(SyntaxNode node) =>
        Model.GetTypeInfo(node).Type is { TypeKind: not TypeKind.Error } type ? type : null;

    /// <summary>A type as a cell would write it.</summary>
    public string NameOf(ITypeSymbol type) => type.ToMinimalDisplayString(Model, 0);

    /// <summary>What was typed at a part of <see cref="Masked"/>.</summary>
    public string Typed(Capture part) => Text.ToString(new TextSpan(part.Index, part.Length));

    private static CSharpCompilation? Before(CSharpCompilation cell) =>
        cell.ScriptCompilationInfo?.PreviousScriptCompilation;

    private static bool IsError(Diagnostic found) => found.Severity == DiagnosticSeverity.Error;

    private static bool IsComment(SyntaxTrivia trivia) =>
        trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia;

    private static TextSpan? Inside(SyntaxToken token) =>
        token.Kind() switch
        {
            SyntaxKind.InterpolatedStringTextToken => token.Span,
            SyntaxKind.StringLiteralToken
            or SyntaxKind.CharacterLiteralToken
            or SyntaxKind.SingleLineRawStringLiteralToken
            or SyntaxKind.MultiLineRawStringLiteralToken when token.Span.Length > 2 && token.Text[^1] is '"' or '\'' =>
                new(token.SpanStart + 1, token.Span.Length - 2),
            _ => null,
        };

    private static void Fill(char[] letters, TextSpan span, char filler)
    {
        for (var place = span.Start; place < span.End; place++)
        {
            letters[place] = letters[place] is '\n' or '\r' ? letters[place] : filler;
        }
    }

    private Diagnostic[] FindErrors()
    {
        // An earlier cell may have been a directive's, and a file from #load has a tree of its own.
        var all = compilation.GetDiagnostics().Where(found => IsError(found) && found.Location.SourceTree == Tree);
        HashSet<(string, TextSpan)> ofSyntax =
        [
            .. Tree.GetDiagnostics().Select(found => (found.Id, found.Location.SourceSpan)),
        ];
        return
        [
            .. all.OrderBy(error => !ofSyntax.Contains((error.Id, error.Location.SourceSpan)))
                .ThenBy(error => error.Location.SourceSpan.Start),
        ];
    }

    private string Mask()
    {
        var letters = Text.ToString().ToCharArray();
        foreach (var inside in Root.DescendantTokens(descendIntoTrivia: true).Select(Inside).OfType<TextSpan>())
        {
            Fill(letters, inside, Blot);
        }

        foreach (var comment in Root.DescendantTrivia().Where(IsComment))
        {
            Fill(letters, comment.Span, ' ');
        }

        return new string(letters);
    }
}
