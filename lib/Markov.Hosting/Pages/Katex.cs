using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Markov.Hosting;

/// <summary>The pinned KaTeX, which typesets the formulas of the prose.</summary>
internal sealed partial class Katex(string folder)
{
    public const string Version = "0.19.1";

    public byte[] Script => File.ReadAllBytes(ScriptPath);

    public byte[] License => File.ReadAllBytes(Path.Combine(folder, "LICENSE"));

    private string ScriptPath => Path.Combine(folder, "dist", "katex.min.js");

    public static async Task<Katex> RestoreAsync(
        UserFolders folders,
        Action<string> report,
        CancellationToken cancellation
    ) => new(await Npm.RestoreAsync("katex", Version, folders, report, cancellation));

    /// <summary>The style sheet, with one format of each font.</summary>
    /// <param name="addressOf">Is given a font's file name and content, and says where the page will find it.</param>
    public string Styles(Func<string, byte[], string> addressOf)
    {
        string SourceOf(string font)
        {
            var content = File.ReadAllBytes(Path.Combine(folder, "dist", "fonts", font));
            return $"src:url({addressOf(font, content)}) format(\"woff2\")";
        }

        var styles = File.ReadAllText(Path.Combine(folder, "dist", "katex.min.css"));
        return FontSources().Replace(styles, sources => SourceOf(sources.Groups[1].Value));
    }

    /// <summary>
    /// Typesets the formulas that <see cref="ProseWriter"/> marked, in one run of Node. One that KaTeX cannot read
    /// stays as TeX.
    /// </summary>
    /// <param name="pages">The HTML of each page.</param>
    /// <param name="complain">Is given a page's index, and what is wrong with a formula on it.</param>
    /// <param name="cancellation">Ends Node.</param>
    public async Task<string[]> TypesetAsync(
        IReadOnlyList<string> pages,
        Action<int, string> complain,
        CancellationToken cancellation
    )
    {
        var formulas = pages
            .SelectMany(page => ProseWriter.Formula().Matches(page))
            .DistinctBy(match => match.Value)
            .ToArray();
        var request = new JsonArray([
            .. formulas.Select(match => new JsonObject
            {
                ["tex"] = TexOf(match),
                ["display"] = match.Groups["display"].Success,
            }),
        ]);
        var node = new ProcessStartInfo(Npm.Node, ["--eval", Resource.Text("typeset.js"), ScriptPath]);
        var result = await ChildProcess.RunAsync(node, request.ToJsonString(), cancellation);
        if (result.ExitCode != 0)
        {
            throw new HostingException(
                $"KaTeX did not run. Delete {folder} to have it downloaded again, or update Node.js, "
                    + $"which said:\n{result.Errors.Trim()}"
            );
        }

        var answers = formulas
            .Zip(JsonNode.Parse(result.Output).ItemsAt())
            .ToDictionary(pair => pair.First.Value, pair => pair.Second);

        string Typeset(Match formula, int page)
        {
            var answer = answers[formula.Value];
            if (answer.TextAt("error") is { } error)
            {
                complain(page, $"the formula {TexOf(formula).ReplaceLineEndings(" ")} is shown as TeX. {error}");
            }

            return answer.TextAt("html") ?? formula.Value;
        }

        return
        [
            .. pages.Select((html, page) => ProseWriter.Formula().Replace(html, formula => Typeset(formula, page))),
        ];
    }

    private static string TexOf(Match formula) => WebUtility.HtmlDecode(formula.Groups["tex"].Value);

    [GeneratedRegex(@"src:url\(fonts/([\w-]+\.woff2)\)[^;}]*")]
    private static partial Regex FontSources();
}
