using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov convert</c>: between .ipynb and .dib.</summary>
internal sealed class ConvertCommand : Command
{
    private readonly Argument<string> input = new("IN") { Description = "The notebook to read: .ipynb or .dib." };
    private readonly Argument<string> output = new("OUT") { Description = "The file to write. Its extension gives the format." };
    private readonly Option<bool> force = new("--force") { Description = "Replace OUT if it exists." };

    public ConvertCommand()
        : base("convert", "Convert between .ipynb and .dib, keeping each cell's text, language and order.")
    {
        Add(input);
        Add(output);
        Add(force);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var (from, to) = (arguments.GetRequiredValue(input), arguments.GetRequiredValue(output));
        var toDib = !NotebookFile.IsIpynb(to);
        var notebook = NotebookFile.Read(from);
        if (Path.Exists(to) && !arguments.GetValue(force))
        {
            throw new HostingException($"{to} already exists, and was left as it is. Choose another name, or pass --force to replace it.");
        }

        NotebookFile.Write(to, notebook);
        var tagged = notebook.Cells.Index().Where(cell => cell.Item.Metadata.ItemsAt("tags").Any()).Select(cell => cell.Index + 1).ToArray();
        if (toDib && tagged.Length > 0)
        {
            Console.Error.WriteLine($"A .dib has no place for tags, so those of cell {string.Join(", ", tagged)} are only in {from}.");
        }

        Console.WriteLine(to);
        return ExitCode.Done;
    }
}
