using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov convert</c>: between .ipynb and .dib, and from either to a C# app.</summary>
internal sealed class ConvertCommand : Command
{
    private const int ErrorsShown = 10;

    private readonly Argument<string> input = new("IN") { Description = "The notebook to read: .ipynb or .dib." };
    private readonly Argument<string> output = new("OUT")
    {
        Description = "The file to write: .ipynb, .dib, or .cs for an app that needs no kernel.",
    };
    private readonly Option<bool> force = new("--force") { Description = "Replace OUT if it exists." };

    public ConvertCommand()
        : base("convert", "Convert a notebook between .ipynb and .dib, or into a C# app that runs with `dotnet run`.")
    {
        Add(input);
        Add(output);
        Add(force);
        SetAction(RunAsync);
    }

    private static int WriteNotebook(Notebook notebook, string from, string to)
    {
        NotebookFile.Write(to, notebook);
        var tagged = notebook
            .Cells.Index()
            .Where(cell => cell.Item.Metadata.ItemsAt("tags").Any())
            .Select(cell => cell.Index + 1)
            .ToArray();
        if (!NotebookFile.IsIpynb(to) && tagged.Length > 0)
        {
            Console.Error.WriteLine(
                $"A .dib has no place for tags, so those of cell {string.Join(", ", tagged)} are only in {from}."
            );
        }

        return ExitCode.Done;
    }

    private static async Task<int> WriteAppAsync(
        Notebook notebook,
        string from,
        string to,
        CancellationToken cancellation
    )
    {
        var app = new NotebookApp(notebook, from, to);
        app.Write(app.HasFormulas ? await TryKatexAsync(cancellation) : null);
        foreach (var cell in app.Cells.Where(cell => cell.LeftOut is not null))
        {
            Console.Error.WriteLine(
                $"Cell {cell.Number} has code that is not C#, which the app keeps as a comment: "
                    + $"{cell.LeftOut!.Split('\n')[0]}"
            );
        }

        foreach (var error in app.Errors.Take(ErrorsShown))
        {
            Console.Error.WriteLine($"{to}{error}");
        }

        Console.Error.WriteLine(
            app.Errors.Count == 0
                ? $"Run it with `dotnet run \"{to}\"`. Keep the folder `assets` beside it."
                : "The app was written, but does not compile. "
                    + "Mend those lines, or check that the notebook runs from top to bottom."
        );
        return app.Errors.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    private static async Task<Katex?> TryKatexAsync(CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(TimeSpan.FromMinutes(1));
        try
        {
            return await Katex.RestoreAsync(UserFolders.Current(), Console.Error.WriteLine, patience.Token);
        }
        catch (Exception error)
            when (error is HostingException or OperationCanceledException && !cancellation.IsCancellationRequested)
        {
            Console.Error.WriteLine(
                "The formulas in the prose will be shown as TeX. "
                    + "To have them typeset, convert again with Node.js installed and the network on."
            );
            return null;
        }
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var (from, to) = (arguments.GetRequiredValue(input), arguments.GetRequiredValue(output));
        var format = Path.GetExtension(to).ToLowerInvariant();
        if (format is not (".ipynb" or ".dib" or ".cs"))
        {
            throw new HostingException(
                $"{to} is in no format that can be written. "
                    + $"Give a name that ends in .ipynb or .dib, or in .cs for an app."
            );
        }

        var notebook = NotebookFile.Read(from);
        if (Path.Exists(to) && !arguments.GetValue(force))
        {
            throw new HostingException(
                $"{to} already exists, and was left as it is. Choose another name, or pass --force to replace it."
            );
        }

        var exitCode =
            format == ".cs" ? await WriteAppAsync(notebook, from, to, cancellation) : WriteNotebook(notebook, from, to);
        Console.WriteLine(to);
        return exitCode;
    }
}
