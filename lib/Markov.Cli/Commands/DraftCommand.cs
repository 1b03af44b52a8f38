using System.CommandLine;
using Markov.Classroom;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov draft</c>: a first master, with questions from the problem bank.</summary>
internal sealed class DraftCommand : Command
{
    private readonly Argument<string[]> chapters = new("CHAPTER")
    {
        Description = "Chapters such as 3, ranges such as 1-4, or the bank's topics by name.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> file = new("--out")
    {
        Description = "The master to write. Its name becomes the assignment's.",
        HelpName = "FILE",
        Required = true,
    };

    public DraftCommand()
        : base("draft", "Write a master notebook with questions on some chapters.")
    {
        Add(chapters);
        Add(file);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var path = arguments.GetRequiredValue(file);
        if (Path.Exists(path))
        {
            throw new HostingException($"{path} exists, and was left as it is. Give another name with --out.");
        }

        NotebookFile.Write(
            path,
            Draft.Write(Path.GetFileNameWithoutExtension(path), arguments.GetRequiredValue(chapters))
        );
        Console.Error.WriteLine("Edit it in VS Code if you like, then make the handout with `markov assign`.");
        Console.WriteLine(path);
        return ExitCode.Done;
    }
}
