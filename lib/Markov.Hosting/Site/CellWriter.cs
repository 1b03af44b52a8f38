using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markov.Checks;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>The cells of one notebook as HTML, with the outputs that are saved in it.</summary>
/// <param name="prose">The page's prose, which keeps its headings.</param>
/// <param name="relink">Points the links and pictures in some HTML at the site's own files.</param>
/// <param name="helpFor">Gives a question's hints and solution by its id.</param>
internal sealed partial class CellWriter(
    ProseWriter prose,
    Func<string, string> relink,
    Func<string, QuestionHelp?> helpFor
)
{
    private const string Unsaved = "The result differs from run to run. Download the notebook to get your own.";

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
                .SkipWhile(cell => string.IsNullOrWhiteSpace(cell.Source) || cell.IsProgressCall)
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

    // A page reads well with scripts off, and site.js knows where its Plotly is.
    private static Markup Restored(string html) =>
        Markup.Trusted(Fallback.Restore(html).Replace(LiveChart.Link, "", StringComparison.Ordinal));

    private static Markup Fold(string summary, Markup content) =>
        $"<details class='help'><summary>{summary}</summary>{content}</details>";

    // With several questions in one cell, each fold says whose it is.
    private static Markup Folds(QuestionHelp help, bool isNamed)
    {
        var whose = isNamed ? $" for {help.Id}" : "";
        string HintLabel(int index) => help.Hints.Count == 1 ? $"Hint{whose}" : $"Hint {index + 1}{whose}";

        var hints = help.Hints.Select((hint, index) => Fold(HintLabel(index), Restored(hint)));
        return $"{hints}{Fold($"Solution{whose}", Restored(help.Solution))}";
    }

    private static string? Picture(JsonNode? forms)
    {
        foreach (var type in PictureTypes)
        {
            if (JsonText.JoinLines(forms.At(type)) is { } content)
            {
                // A notebook holds SVG as text, and the others in Base64.
                var isText = type == PictureTypes[0];
                var base64 = isText
                    ? Convert.ToBase64String(Encoding.UTF8.GetBytes(content))
                    : content.ReplaceLineEndings("");
                return $"data:{type};base64,{base64}";
            }
        }

        return null;
    }

    private Markup Prose(string markdown) =>
        $"<div class='prose'>{Markup.Trusted(Highlighter.InProse(relink(prose.Write(markdown))))}</div>\n";

    private Markup Code(Cell cell)
    {
        // A table typed in a raw string must not be wrapped.
        var layout = cell.Source.Contains("\"\"\"", StringComparison.Ordinal) ? "code aligned" : "code";
        var code = Markup.Of($"<div class='{layout}'>{Highlighter.Write(cell.Source, cell.Language)}</div>");
        var helps = AnswerCell.ChecksIn(cell).Select(call => helpFor(call.Id)).OfType<QuestionHelp>().ToList();
        if (cell.Language == Languages.CSharp && AnswerCell.WritesLesson(cell.Source))
        {
            code = Fold("The code of the questions, which holds their answers", code);
        }

        if (helps.Count > 0)
        {
            // The saved output says only "Not tried yet".
            return $"<div class='cell exercise'>{code}{helps.Select(help => Folds(help, helps.Count > 1))}</div>\n";
        }

        if (cell.HasUnsavedOutput)
        {
            return $"<div class='cell'>{code}<p class='output unsaved'>{Unsaved}</p></div>\n";
        }

        var outputs = Markup.Join(
            cell.Outputs.Select(output => Markup.Of($"<div class='output'>{Output(output)}</div>"))
        );
        var isSolution = SolutionCall().IsMatch(cell.Source) && !outputs.IsEmpty;
        return $"<div class='cell'>{code}{(isSolution ? Fold("Solution", outputs) : outputs)}</div>\n";
    }

    private static Markup Text(CellOutput output)
    {
        var text = output.Text?.Trim('\n') ?? "This output is shown only in the notebook.";
        return $"<pre class='{(output.IsWarning ? "fault" : "text")}'>{text}</pre>";
    }

    private Markup Output(CellOutput output)
    {
        var forms = output.Json.At("data");
        return output switch
        {
            { Kind: "error" } =>
                $"<pre class='fault'>{output.Json.TextAt("ename")}: {output.Json.TextAt("evalue")}</pre>",
            { Html: { } html } => Restored(html),
            _ when Picture(forms) is { } picture =>
                $"<img src='{picture}' alt='{output.Text ?? "The picture that the code above draws"}'>",
            _ when JsonText.JoinLines(forms.At("text/markdown") ?? forms.At("text/latex")) is { } markdown => Prose(
                markdown
            ),
            _ => Text(output),
        };
    }

    [GeneratedRegex(@"^((Previous|Next): \[[^\]]*\]\([^)]*\.ipynb\)[ ·]*)+\r?$", RegexOptions.Multiline)]
    private static partial Regex TurnLinks();

    [GeneratedRegex(@"attachment:([^\s)""']+)")]
    private static partial Regex Attachment();

    [GeneratedRegex(@"^Solution\(", RegexOptions.Multiline)]
    private static partial Regex SolutionCall();
}
