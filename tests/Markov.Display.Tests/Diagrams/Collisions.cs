namespace Markov.Display.Tests;

/// <summary>Asks Chromium what overlaps in the pictures of a page.</summary>
internal static class Collisions
{
    private static readonly string Script = File.ReadAllText(
        Repository.PathTo("tests", "Markov.Display.Tests", "Diagrams", "collisions.js")
    );

    public static Task<string[]> In(Browser.Tab tab) =>
        tab.Page.EvaluateAsync<string[]>(Script[Script.IndexOf("() => [", StringComparison.Ordinal)..]);

    /// <summary>Each value must be drawn as one picture, in which nothing collides.</summary>
    public static async Task AssertNone(Browser browser, params object[] values)
    {
        await using var tab = await browser.Show(values);
        Assert.Equal(values.Length, await tab.Page.Locator("svg.mk-picture").CountAsync());
        var faults = await In(tab);
        Assert.True(faults.Length == 0, string.Join("\n", faults));
    }
}
