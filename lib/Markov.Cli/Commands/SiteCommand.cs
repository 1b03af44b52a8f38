using System.CommandLine;
using Markov.Hosting;

namespace Markov.Cli;

/// <summary><c>markov site</c>: the course as pages that open from a folder.</summary>
internal sealed class SiteCommand : Command
{
    private readonly Option<string> output = new("--out")
    {
        Description = "The folder to write the site in.",
        HelpName = "DIR",
        Required = true,
    };
    private readonly Option<string[]> include = new("--include")
    {
        Description = "Notebooks of your own to add, or folders of them.",
        HelpName = "PATH",
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> title = new("--title")
    {
        Description = "The site's name.",
        HelpName = "TEXT",
        DefaultValueFactory = _ => CourseSite.DefaultTitle,
    };
    private readonly Option<string?> courseFolder = SharedOptions.Course();

    public SiteCommand()
        : base("site", "Write the course as a static site that works from a folder, offline. Needs Node.js.")
    {
        Add(output);
        Add(include);
        Add(title);
        Add(courseFolder);
        SetAction(RunAsync);
    }

    private async Task<int> RunAsync(ParseResult arguments, CancellationToken cancellation)
    {
        var course = arguments.GetValue(courseFolder) is { } named
            ? CourseFolder.Find(named)
            : CourseFolder.Around(Environment.CurrentDirectory) ?? CourseFolder.Shipped();
        var folder = Path.GetFullPath(arguments.GetRequiredValue(output));
        var sources = new SiteSources(course, arguments.GetValue(include) ?? [], folder, Console.Error.WriteLine);
        var katex = await Katex.RestoreAsync(UserFolders.Current(), Console.Error.WriteLine, cancellation);
        var installation = new Installation(UserFolders.Current());
        var lessons = new SiteLessons(
            stop => installation.PrepareAsync(Console.Error.WriteLine, stop),
            Console.Error.WriteLine
        );
        var name = arguments.GetRequiredValue(title);
        CourseSite.Write(
            folder,
            await CourseSite.BuildAsync(sources, lessons, name, katex, Console.Error.WriteLine, cancellation)
        );
        Console.Error.WriteLine(
            $"Wrote {sources.Pages.Count + 1} pages. Open this one in a browser, or copy its folder to any web server:"
        );
        Console.WriteLine(Path.Combine(folder, SiteLayout.FrontAddress));
        return ExitCode.Done;
    }
}
