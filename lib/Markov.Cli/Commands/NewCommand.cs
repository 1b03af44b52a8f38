using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov new</c>: a starter lesson, with checked questions of its own.</summary>
internal sealed class NewCommand : Command
{
    private readonly Argument<string> notebook = new("NOTEBOOK")
    {
        Description = "The notebook to write, such as umbrellas.ipynb. Its name becomes the lesson's.",
    };

    public NewCommand()
        : base("new", "Write a starter lesson: a notebook, and its checked questions beside it.")
    {
        Add(notebook);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var given = arguments.GetRequiredValue(notebook);
        var path = Path.HasExtension(given) || Path.GetFileName(given).Length == 0 ? given : $"{given}.ipynb";
        var questions = StarterLesson.Write(path);
        Console.Error.WriteLine($"Its questions are in {questions}, which must stay beside it.");
        Console.Error.WriteLine("Edit both in VS Code, then try the solutions and mistakes with `markov run --prove`.");
        Console.WriteLine(path);
        return ExitCode.Done;
    }
}
