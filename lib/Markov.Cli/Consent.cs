namespace Markov.Cli;

/// <summary>Asks a person before something of theirs is changed.</summary>
internal static class Consent
{
    /// <summary>Whether someone can see a question and answer it. A script is never kept waiting.</summary>
    public static bool CanBeAsked =>
        !Console.IsInputRedirected && !Console.IsOutputRedirected && !Console.IsErrorRedirected;

    /// <summary>Anything but "y" or "yes" is no, and so is the lack of anyone to ask.</summary>
    public static bool IsGiven(string question, CancellationToken cancellation)
    {
        if (!CanBeAsked)
        {
            return false;
        }

        Console.Error.Write($"{question} [y/N] ");
        var reply = Task.Run(Console.ReadLine, cancellation);
        reply.Wait(cancellation);
        return reply.Result?.Trim().ToUpperInvariant() is "Y" or "YES";
    }
}
