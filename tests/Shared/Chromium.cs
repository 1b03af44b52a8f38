namespace Markov.Testing;

/// <summary>The browser that tests drive: the system's own, so that nothing is downloaded.</summary>
internal static class Chromium
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string[] OffThePath =
    [
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];

    private static readonly string? Program = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
        .Concat(OffThePath)
        .FirstOrDefault(File.Exists);

    /// <summary>Its path. Skips the test where it is not installed.</summary>
    public static string Require()
    {
        SlowAttribute.Require("a browser");
        Assert.SkipWhen(Program is null, "Chromium is not on the PATH. Install it to run the browser tests.");
        return Program;
    }
}
