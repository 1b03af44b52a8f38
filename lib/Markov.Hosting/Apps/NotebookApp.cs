using Markov.Cells;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>
/// A notebook as a file-based C# app. With its libraries beside it, it needs neither the kernel nor the markov command.
/// </summary>
internal sealed class NotebookApp
{
    /// <summary>The part of the page that typesets formulas, kept among the libraries.</summary>
    public const string FormulasFile = "formulas.html";

    private const string TargetsFile = "app.v1.targets";

    private readonly Libraries libraries = new(AppContext.BaseDirectory, CellEnvironment.App);
    private readonly string path;
    private readonly string libraryFolder;

    /// <param name="notebook">What to convert.</param>
    /// <param name="notebookPath">Where it is: the app reads data from the same relative paths.</param>
    /// <param name="path">Where the app will be.</param>
    public NotebookApp(Notebook notebook, string notebookPath, string path)
    {
        this.path = Path.GetFullPath(path);
        var folder = Path.GetDirectoryName(this.path)!;
        var notebookFolder = Path.GetDirectoryName(Path.GetFullPath(notebookPath))!;

        // Named after its content, so that an app keeps the libraries that it was made with.
        libraryFolder = Path.Combine(folder, "assets", $"libraries-{libraries.Fingerprint}");
        var languages = new Languages(notebook.Metadata.At("polyglot_notebook", "kernelInfo"));
        var compiler = new AppCompiler(libraries);
        Cells = [.. notebook.Cells.Select((cell, index) => AppCell.Read(cell, index + 1, notebookFolder, languages))];
        Source = AppSource.Write(
            Cells,
            compiler,
            Path.GetFileName(path),
            $"{Paths.Relative(folder, libraryFolder)}/{TargetsFile}",
            Paths.Relative(folder, notebookFolder)
        );
        Errors = Cells.Any(cell => cell.Packages.Count > 0) ? [] : [.. compiler.ErrorsIn(Source)];
    }

    public IReadOnlyList<AppCell> Cells { get; }

    public string Source { get; }

    /// <summary>Why the app does not compile. One that needs packages of its own is not tried.</summary>
    public IReadOnlyList<string> Errors { get; }

    public bool HasFormulas =>
        Cells.Any(cell =>
            cell.Cell.Language == Languages.Markdown
            && ProseWriter.Formula().IsMatch(new ProseWriter().Write(cell.Cell.Source))
        );

    /// <param name="katex">Without it, the page shows the prose's formulas as TeX.</param>
    public void Write(Katex? katex)
    {
        libraries.WriteTo(libraryFolder);
        AtomicFile.Write(Path.Combine(libraryFolder, TargetsFile), Resource.Text(TargetsFile));
        if (katex is not null)
        {
            AtomicFile.Write(
                Path.Combine(libraryFolder, FormulasFile),
                Template
                    .Fill(
                        FormulasFile,
                        new()
                        {
                            ["styles"] = Markup.Trusted(
                                katex.Styles((_, font) => $"data:font/woff2;base64,{Convert.ToBase64String(font)}")
                            ),
                            ["katex"] = Template.Script(katex.Script),
                            ["typeset"] = Template.Script(Resource.Bytes("formulas.js")),
                        }
                    )
                    .ToString()
            );
        }

        AtomicFile.Write(path, Source);
    }
}
