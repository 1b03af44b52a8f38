namespace Markov.Hosting;

/// <summary>Names for copies that must not take the place of earlier ones.</summary>
internal static class FreeName
{
    /// <summary>The first path, with 1, 2, 3 and so on between its start and its end, at which there is nothing.</summary>
    public static string Numbered(string start, string end) =>
        Enumerable
            .Range(1, int.MaxValue)
            .Select(number => FormattableString.Invariant($"{start}{number}{end}"))
            .First(path => !Path.Exists(path));
}
