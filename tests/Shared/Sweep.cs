namespace Markov.Testing;

/// <summary>
/// A check that is repeated over many seeds or pages. An ordinary run takes a fixed sample, and
/// <c>dotnet test -e MARKOV_SWEEPS=full</c> takes them all.
/// </summary>
internal static class Sweep
{
    private const string Variable = "MARKOV_SWEEPS";

    public static bool IsFull =>
        Environment.GetEnvironmentVariable(Variable) switch
        {
            null or "" => false,
            "full" => true,
            var other => throw new InvalidOperationException(
                $"{Variable} is \"{other}\". Set it to \"full\", or unset it."
            ),
        };

    public static int Size(int sample, int full) => IsFull ? full : sample;
}
