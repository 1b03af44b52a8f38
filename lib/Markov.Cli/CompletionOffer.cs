using Markov.Hosting;

namespace Markov.Cli;

/// <summary>The step of set-up that offers to turn on completion in VS Code. It never fails the set-up.</summary>
internal static class CompletionOffer
{
    private const string Need = "For suggestions as you type, VS Code needs one user setting.";

    /// <param name="isAgreed">Whether the user has said yes on the command line.</param>
    /// <param name="cancellation">Ends the wait for a reply.</param>
    public static void Make(bool isAgreed, CancellationToken cancellation)
    {
        if (EditorSettings.Find(Editor.Find()) is not { } settings)
        {
            Explain("Its settings were not found on this machine. JupyterLab needs none.", null);
            return;
        }

        var setting = settings.Read();
        if (setting.IsOn)
        {
            return;
        }

        var question = $"{Need}\nAdd \"{CompletionSetting.Name}\" to {settings.Place}, keeping a backup?";
        if (setting.Obstacle is { } obstacle)
        {
            Explain($"{settings.Place} {obstacle}. It was left as it is.", setting);
        }
        else if (isAgreed || Consent.IsGiven(question, cancellation))
        {
            Add(settings, setting);
        }
        else
        {
            Explain(
                $"Repeat this command with --vscode-setting to add it to {settings.Place}, or add it yourself.",
                setting
            );
        }
    }

    private static void Add(EditorSettings settings, CompletionSetting setting)
    {
        try
        {
            var backup = settings.AddCompletion();
            Console.WriteLine($"Completion for C# is turned on in {settings.Place}");
            if (backup is not null)
            {
                Console.WriteLine($"Your earlier settings are in {backup}");
            }
        }
        catch (HostingException error)
        {
            Explain(error.Message, setting);
        }
    }

    private static void Explain(string situation, CompletionSetting? setting) =>
        Console.WriteLine($"{Need}\n{situation}\n{EditorSettings.Instructions(setting)}\n".ReplaceLineEndings());
}
