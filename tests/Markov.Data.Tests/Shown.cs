namespace Markov.Data.Tests;

/// <summary>Results on one line, to compare with what a test expects.</summary>
internal static class Shown
{
    /// <summary>"a b: 1 2; 3 4".</summary>
    public static string Line<T>(this StateTable<T> table) =>
        $"{string.Join(' ', table.Rows)}: {string.Join("; ", table.ToRows().Select(row => string.Join(' ', row)))}";

    public static void Refused(string expected, Func<object> read) =>
        Assert.Contains(expected, Assert.Throws<MarkovException>(read).Message);
}
