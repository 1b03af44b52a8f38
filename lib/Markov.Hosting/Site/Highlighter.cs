using System.Net;
using System.Text.RegularExpressions;
using Markov.Display;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Markov.Hosting;

/// <summary>
/// Code in colours. C# goes through the compiler's own parser, since chapters lean on raw strings, which ColorCode does
/// not know.
/// </summary>
internal static partial class Highlighter
{
    public static Markup Write(string code, string language)
    {
        code = code.ReplaceLineEndings("\n").Trim('\n');
        var magic = MagicLines().Match(code).Value;
        var rest = code[magic.Length..];
        var colored = new Languages().Canonical(language) switch
        {
            Languages.CSharp => CSharp(rest),
            var other => Other(rest, other == "fsharp" ? "f#" : other),
        };
        var firstLine = magic.Length == 0 ? null : Markup.Of($"<span class='comment'>{magic}</span>");
        return $"<pre><code>{firstLine}{colored}</code></pre>";
    }

    /// <summary>Colours the fenced code in some prose.</summary>
    public static string InProse(string html) =>
        Fence()
            .Replace(html, fence =>
                Write(WebUtility.HtmlDecode(fence.Groups["code"].Value), fence.Groups["language"].Value).ToString()
            );

    private static Markup CSharp(string code)
    {
        var root = CSharpSyntaxTree
            .ParseText(code, new CSharpParseOptions(LanguageVersion.Preview, kind: SourceCodeKind.Script))
            .GetRoot();
        var comments = root.DescendantTrivia()
            .Where(trivia =>
                trivia.Kind()
                    is not (SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia or SyntaxKind.SkippedTokensTrivia)
            );
        var spans = root.DescendantTokens()
            .Select(token => (token.Span, Style: StyleOf(token)))
            .Concat(comments.Select(trivia => (Span: trivia.FullSpan, Style: (string?)"comment")));
        var (html, written) = (Markup.Empty, 0);
        foreach (
            var (span, style) in spans
                .Where(part => part.Style is not null && !part.Span.IsEmpty)
                .OrderBy(part => part.Span.Start)
        )
        {
            html.AppendFormatted(
                Markup.Of(
                    $"{Slice(TextSpan.FromBounds(written, span.Start))}<span class='{style}'>{Slice(span)}</span>"
                )
            );
            written = span.End;
        }

        return $"{html}{code[written..]}";

        string Slice(TextSpan span) => code.Substring(span.Start, span.Length);
    }

    private static string? StyleOf(SyntaxToken token) =>
        token switch
        {
            _ when token.IsKeyword() || token.Parent is IdentifierNameSyntax { IsVar: true } => "keyword",
            _ when token.IsKind(SyntaxKind.NumericLiteralToken) => "number",
            { Parent: LiteralExpressionSyntax or InterpolatedStringExpressionSyntax or InterpolatedStringTextSyntax } =>
                "string",
            { Parent: IdentifierNameSyntax { Parent: NameColonSyntax } } => "label",
            _ when token.IsKind(SyntaxKind.IdentifierToken) && token.GetNextToken().IsKind(SyntaxKind.OpenParenToken) =>
                "method",
            _ => null,
        };

    private static Markup Other(string code, string language) =>
        language.Length > 0 && ColorCode.Languages.FindById(language) is { } known
            ? Markup.Trusted(
                InsidePre()
                    .Match(new ColorCode.HtmlClassFormatter().GetHtmlString(code, known))
                    .Groups[1]
                    .Value.ReplaceLineEndings("\n")
                    .Trim('\n')
            )
            : Markup.Of($"{code}");

    [GeneratedRegex(@"\A(#!.*\n?)*")]
    private static partial Regex MagicLines();

    [GeneratedRegex("""<pre><code class="language-(?<language>[^"]+)">(?<code>[^<]*)</code></pre>""")]
    private static partial Regex Fence();

    [GeneratedRegex(@"<pre>([\s\S]*)</pre>")]
    private static partial Regex InsidePre();
}
