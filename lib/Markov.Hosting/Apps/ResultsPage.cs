using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using Markov.Cells;
using Markov.Display;
using Markov.Problems;

namespace Markov.Hosting;

/// <summary>
/// Collects a program's prose, results, figures and printed text on one page, which needs no network and no other file.
/// The apps that <c>markov convert</c> writes use it in place of a notebook.
/// </summary>
public static class ResultsPage
{
    private const string Signature = "<meta name=\"generator\" content=\"Markov.Notebooks results page\">";

    private static ResultsDraft? draft;

    private static ResultsDraft Current =>
        draft
        ?? throw new InvalidOperationException(
            $"Call {nameof(ResultsPage)}.{nameof(Start)}() first, at the top of the program."
        );

    /// <summary>
    /// Begins the page, which takes the name of the calling source file, with .html. Numbers get a decimal point, as in
    /// a notebook.
    /// </summary>
    /// <param name="workingFolder">The folder, from the source file's own, that becomes the current one.</param>
    /// <param name="sourceFile">The compiler fills this in.</param>
    /// <exception cref="IOException">Another file has the page's name, or the working folder is missing.</exception>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void Start(string workingFolder = ".", [CallerFilePath] string sourceFile = "")
    {
        var path = Path.ChangeExtension(Path.GetFullPath(sourceFile), ".html");
        if (File.Exists(path) && !File.ReadLines(path).Take(10).Contains(Signature))
        {
            throw new IOException(
                $"{path} is not an earlier page of results, so it was left as it is. "
                    + $"Rename it, or rename {Path.GetFileName(sourceFile)}."
            );
        }

        var folder = Path.GetFullPath(workingFolder, Path.GetDirectoryName(path)!);
        Environment.CurrentDirectory = Directory.Exists(folder)
            ? folder
            : throw new DirectoryNotFoundException(
                $"There is no folder {folder}. In {Path.GetFileName(sourceFile)}, "
                    + $"set {nameof(workingFolder)} to the notebook's folder, or to \".\"."
            );
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        if (draft is null)
        {
            Console.SetOut(new Echo(Console.Out));
            KernelNames.AddOutput = AddOutput;
            var errors = new ProgramErrors(sourceFile, LinesAsBuilt(sourceFile));
            ResponseReader.ExplainInHost = error => RuntimeErrors.InVerdict(error, errors.LinesOf(error));
            AppDomain.CurrentDomain.UnhandledException += (_, crash) =>
                EndAfter(errors.Explain((Exception)crash.ExceptionObject));
        }

        draft = new ResultsDraft(path, Paths.Relative(Path.GetDirectoryName(path)!, folder));
    }

    /// <summary>Adds text written in Markdown, with formulas between dollar signs.</summary>
    public static void Prose(string markdown) => Current.Add(ProseOf(markdown));

    /// <summary>Adds a result, a figure or any other value, as a notebook would show it. Null adds nothing.</summary>
    public static void Show(object? value)
    {
        if (value is not null)
        {
            Current.Add(OutputOf(value));
        }
    }

    /// <summary>
    /// Writes the page, and says where on standard error. A program that ends in an exception saves what it has by
    /// itself.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static void Save()
    {
        var body = Current.Body();
        var formulas = Path.Combine(AppContext.BaseDirectory, NotebookApp.FormulasFile);
        AtomicFile.Write(
            Current.Path,
            Template
                .Fill(
                    "results.html",
                    new()
                    {
                        ["signature"] = Markup.Trusted(Signature),
                        ["title"] =
                            $"{(Current.Text.Headings is [var first, ..] ? first.Text : Path.GetFileNameWithoutExtension(Current.Path))}",
                        ["styles"] = Markup.Trusted(Resource.Text("reading.css")),
                        ["plotly"] = body.ToString().Contains("mk-chart", StringComparison.Ordinal)
                            ? Markup.Of(
                                $"{Renderer.Assets.Values.Select(Template.Script)}{Template.Script(Resource.Bytes("plotly-loaded.js"))}"
                            )
                            : null,
                        ["body"] = body,
                        ["formulas"] = File.Exists(formulas) ? Markup.Trusted(File.ReadAllText(formulas)) : null,
                    }
                )
                .ToString()
        );
        Console.Error.WriteLine($"Wrote {Current.Path}");
    }

    // A source file that was edited after the build may have other lines.
    private static string[] LinesAsBuilt(string sourceFile)
    {
        var program = Assembly.GetEntryAssembly()?.Location;
        var isCurrent =
            File.Exists(program) && File.GetLastWriteTimeUtc(sourceFile) <= File.GetLastWriteTimeUtc(program);
        return isCurrent && File.Exists(sourceFile) ? File.ReadAllLines(sourceFile) : [];
    }

    // Left to end the program itself, the runtime would print its stack trace.
    private static void EndAfter(Explanation crash)
    {
        var text = $"The program stopped here. {crash}";
        Console.Error.WriteLine(text);
        Current.Add($"<div class='output'><pre class='fault'>{text}</pre></div>");
        Save();
        Environment.Exit(1);
    }

    // For display(…), whose output a cell may update.
    private static Action<object?> AddOutput()
    {
        var page = Current;
        var place = page.Add(Markup.Empty);
        return value => page.Replace(place, OutputOf(value));
    }

    private static Markup ProseOf(string markdown)
    {
        var html = ProseWriter.Relink(Current.Text.Write(markdown), link =>
            link.IsRelative ? Links.Between("", Current.WorkingFolder) + "/" + link.Address : link.Address
        );
        return $"<div class='prose'>{Markup.Trusted(html)}</div>";
    }

    // An output that has been displayed is on the page already.
    private static Markup OutputOf(object? value) =>
        value switch
        {
            null or ShownValue => Markup.Empty,
            TypedText { MimeType: TypedText.Markdown } prose => ProseOf(prose.Text),
            TypedText { MimeType: TypedText.Html or TypedText.Svg } markup => Output(Markup.Trusted(markup.Text)),
            TypedText or string => Output($"<pre>{value.ToString()}</pre>"),
            _ => Output(Markup.Trusted(Fallback.Restore(Renderer.Html(value)))),
        };

    private static Markup Output(Markup content) => $"<div class='output'>{content}</div>";

    private sealed class Echo(TextWriter terminal) : TextWriter(CultureInfo.InvariantCulture)
    {
        public override Encoding Encoding => terminal.Encoding;

        public override void Write(char value) => Write(value.ToString());

        public override void Write(string? value)
        {
            terminal.Write(value);
            Current.Print(value);
        }
    }
}
