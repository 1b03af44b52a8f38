namespace Markov.Testing;

/// <summary>The browser that tests drive: the system's own, so that nothing is downloaded.</summary>
internal static class Chromium
{
    // The headless shell is the same engine without the windows around it, and opens a page in half the time.
    private static readonly string[] Names =
    [
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "chrome.exe",
    ];

    private static readonly string[] OffThePath =
    [
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ];

    private static readonly string[] Folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
        Path.PathSeparator
    );

    private static readonly string? Program = Names
        .SelectMany(name => Folders.Select(folder => Path.Combine(folder, name)))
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
