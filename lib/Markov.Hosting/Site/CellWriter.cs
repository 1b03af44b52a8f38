using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Display;
using Markov.Exercises;

namespace Markov.Hosting;

/// <summary>The cells of one notebook as HTML, with the outputs that are saved in it.</summary>
/// <param name="prose">The page's prose, which keeps its headings.</param>
/// <param name="relink">Points the links and pictures in some HTML at the site's own files.</param>
internal sealed partial class CellWriter(ProseWriter prose, Func<string, string> relink)
{
    private static readonly string[] PictureTypes = ["image/svg+xml", "image/png", "image/jpeg", "image/gif"];

    /// <summary>
    /// Leaves out the closing count of the reader's progress, which only a kernel knows, and the links that the layout
    /// gives too.
    /// </summary>
    public Markup Write(IReadOnlyList<Cell> cells) =>
        Markup.Join(
            cells
                .Select(cell => cell.IsCode ? cell : cell with { Source = TurnLinks().Replace(cell.Source, "") })
                .Reverse()
                .SkipWhile(cell => string.IsNullOrWhiteSpace(cell.Source) || ProgressCall().IsMatch(cell.Source))
                .Reverse()
                .Select(Write)
        );

    private Markup Write(Cell cell) =>
        cell switch
        {
            _ when string.IsNullOrWhiteSpace(cell.Source) => Markup.Empty,
            { Language: Languages.Markdown } => Prose(
                Attachment()
                    .Replace(cell.Source, link =>
                        Picture(cell.Attachments.At(Uri.UnescapeDataString(link.Groups[1].Value))) ?? link.Value
                    )
            ),
            { Language: Languages.Raw } => $"<div class='prose'><pre>{cell.Source}</pre></div>",
            _ => Code(cell),
        };

    private static Markup Fold(string summary, Markup content) =>
        $"<details class='help'><summary>{summary}</summary>{content}</details>";

    private static Markup Card(string html) => Markup.Trusted(html);

    private static string? Picture(JsonNode? forms) =>
        PictureTypes
            .Select(type => (Type: type, Content: JsonText.JoinLines(forms.At(type))))
            .Where(form => form.Content is not null)
            .Select(form =>
                $"data:{form.Type};base64,{(form.Type == PictureTypes[0] ? Convert.ToBase64String(System.Text.Encoding.UTF8.GetBytes(form.Content!)) : form.Content!.ReplaceLineEndings(""))}"
            )
            .FirstOrDefault();

    private Markup Prose(string markdown) =>
        $"<div class='prose'>{Markup.Trusted(Highlighter.InProse(relink(prose.Write(markdown))))}</div>\n";

    private Markup Code(Cell cell)
    {
        // A table typed in a raw string must not be wrapped.
        var layout = cell.Source.Contains("\"\"\"", StringComparison.Ordinal) ? "code aligned" : "code";
        var code = Markup.Of($"<div class='{layout}'>{Highlighter.Write(cell.Source, cell.Language)}</div>");
        if (
            CheckCall().Match(cell.Source) is { Success: true } call
            && cell.Source.Contains("ToDo", StringComparison.Ordinal)
            && Course.Tutor.Help(call.Groups[1].Value) is { } help
        )
        {
            // The saved output says only "Not tried yet".
            var hints = help.Hints.Select(
                (hint, index) => Fold(help.Hints.Count == 1 ? "Hint" : $"Hint {index + 1}", Card(hint))
            );
            return $"<div class='cell exercise'>{code}{hints}{Fold("Solution", Card(help.Solution))}</div>\n";
        }

        if (cell.HasUnsavedOutput)
        {
            return $"<div class='cell'>{code}<p class='output unsaved'>The result differs from run to run. Download the notebook to get your own.</p></div>\n";
        }

        var outputs = Markup.Join(
            cell.Outputs.Select(output => Markup.Of($"<div class='output'>{Output(output)}</div>"))
        );
        return $"<div class='cell'>{code}{(SolutionCall().IsMatch(cell.Source) && !outputs.IsEmpty ? Fold("Solution", outputs) : outputs)}</div>\n";
    }

    private Markup Output(CellOutput output)
    {
        var forms = output.Json.At("data");
        return output switch
        {
            { Kind: "error" } =>
                $"<pre class='fault'>{output.Json.TextAt("ename")}: {output.Json.TextAt("evalue")}</pre>",
            { Html: { } html } => Markup.Trusted(html),
            _ when Picture(forms) is { } picture =>
                $"<img src='{picture}' alt='{output.Text ?? "The picture that the code above draws"}'>",
            _ when JsonText.JoinLines(forms.At("text/markdown") ?? forms.At("text/latex")) is { } markdown => Prose(
                markdown
            ),
            _ =>
                $"<pre class='{(output.IsWarning ? "fault" : "text")}'>{output.Text?.Trim('\n') ?? "This output is shown only in the notebook."}</pre>",
        };
    }

    [GeneratedRegex(@"^((Previous|Next): \[[^\]]*\]\([^)]*\.ipynb\)[ ·]*)+\r?$", RegexOptions.Multiline)]
    private static partial Regex TurnLinks();

    [GeneratedRegex(@"\AProgress\([0-9]+\)\s*\z")]
    private static partial Regex ProgressCall();

    [GeneratedRegex(@"attachment:([^\s)""']+)")]
    private static partial Regex Attachment();

    [GeneratedRegex("""^Check\("([^"]+)",""", RegexOptions.Multiline)]
    private static partial Regex CheckCall();

    [GeneratedRegex(@"^Solution\(", RegexOptions.Multiline)]
    private static partial Regex SolutionCall();
}
