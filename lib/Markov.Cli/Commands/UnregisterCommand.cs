using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov unregister</c>: the reverse of <c>start</c>.</summary>
internal sealed class UnregisterCommand : Command
{
    private readonly Option<bool> purge = new("--purge")
    {
        Description = "Also delete the downloaded kernel and the libraries. Your progress is kept.",
    };

    public UnregisterCommand()
        : base(
            "unregister",
            $"Stop editors from offering the kernel \"{KernelSpec.DisplayName}\". Your notebooks are left alone."
        )
    {
        Add(purge);
        SetAction(Run);
    }

    private int Run(ParseResult arguments)
    {
        var folders = UserFolders.Current();
        var removedAny = false;
        foreach (var folder in Uninstallation.Remove(folders, arguments.GetValue(purge)))
        {
            Console.WriteLine($"Removed {folder}");
            removedAny = true;
        }

        if (arguments.GetValue(purge) && Directory.Exists(folders.Progress))
        {
            Console.WriteLine($"Kept your progress in {folders.Progress}. Delete that folder if you do not want it.");
        }

        Console.Error.WriteLine(
            removedAny
                ? $"`{Installation.StartCommand}` sets it up again."
                : $"The kernel is not registered in {folders.Jupyter}, so there was nothing to remove."
        );
        return ExitCode.Done;
    }
}
