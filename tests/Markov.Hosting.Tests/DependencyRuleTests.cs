using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Markov.Hosting.Tests;

/// <summary>The libraries are layers, and the archived kernel stays where it can be replaced.</summary>
public class DependencyRuleTests
{
    private const string Worker = "Markov.Worker";

    /// <summary>A project may reference only those before it.</summary>
    private static readonly string[] Layers =
    [
        "Markov",
        "Markov.Data",
        "Markov.Display",
        "Markov.Problems",
        "Markov.Checks",
        "Markov.Exercises",
        "Markov.Cells",
        "Markov.Hosting",
        "Markov.Kernel",
        Worker,
        "Markov.Classroom",
        "Markov.Cli",
    ];

    public static TheoryData<string> Projects => [.. Names];

    private static IEnumerable<string> Names =>
        Directory
            .GetDirectories(Repository.PathTo("lib"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(Path.GetFileNameWithoutExtension);

    [Theory]
    [MemberData(nameof(Projects))]
    public void Project_Always_ReferencesOnlyEarlierLayers(string project)
    {
        Assert.Contains(project, Layers);
        Assert.All(References(project, "ProjectReference"), reference =>
            Assert.Contains(reference, Layers.TakeWhile(layer => layer != project))
        );
    }

    [Fact]
    public void Kernel_Always_IsReferencedByNoneButHostingAndTheWorker() =>
        Assert.DoesNotContain(Names.Except(["Markov.Hosting", Worker]), project =>
            References(project, "PackageReference")
                .Any(package => package.Contains("DotNet.Interactive", StringComparison.OrdinalIgnoreCase))
        );

    // The engine has a NetMQ of its own, so a library that notebooks load must not bring another.
    [Fact]
    public void NetMQ_Always_IsReachedOnlyByTheFrontAndTheCommandThatInstallsIt()
    {
        var users = Names.Where(project => References(project, "PackageReference").Contains("NetMQ"));
        Assert.Equal(["Markov.Kernel"], users);
        Assert.Equal(["Markov.Cli"], Names.Where(project => Reachable(project).Contains("Markov.Kernel")));
    }

    // A student's code runs in the worker, so the answers must not come with it.
    [Fact]
    public void Worker_Always_CannotReachTheSolutions() =>
        Assert.DoesNotContain("Markov.Exercises", Names.Intersect([Worker]).SelectMany(Reachable));

    [Fact]
    public void Mathematics_Always_NeedsOnlyMathNetAndDoesNoInputOrOutput()
    {
        Assert.Equal(
            ["MathNet.Numerics"],
            References("Markov", "PackageReference")
                .Where(package => !package.EndsWith("Analyzers", StringComparison.Ordinal))
        );
        Assert.Empty(InputAndOutputOf(typeof(Chain)));

        // The same search finds what the library for files does use.
        Assert.Contains("System.IO.File", InputAndOutputOf(typeof(Data.Csv)));
    }

    private static IEnumerable<string> References(string project, string kind) =>
        new[]
        {
            Repository.PathTo("lib", project, $"{project}.csproj"),
            Repository.PathTo("lib", "Directory.Build.props"),
            Repository.PathTo("Directory.Build.props"),
        }
            .SelectMany(file => XDocument.Load(file).Descendants(kind))
            .Select(reference => reference.Attribute("Include").Value)
            .Select(name =>
                kind == "ProjectReference" ? Path.GetFileNameWithoutExtension(name.Replace('\\', '/')) : name
            );

    private static IEnumerable<string> Reachable(string project) =>
        References(project, "ProjectReference").SelectMany(reference => Reachable(reference).Prepend(reference));

    private static string[] InputAndOutputOf(Type member)
    {
        string[] outside =
        [
            "System.IO.File",
            "System.IO.Directory",
            "System.IO.Path",
            "System.Console",
            "System.Net.",
            "System.Web.",
            "System.Diagnostics.Process",
        ];
        using var image = new PEReader(File.OpenRead(member.Assembly.Location));
        var metadata = image.GetMetadataReader();
        return
        [
            .. metadata
                .TypeReferences.Select(metadata.GetTypeReference)
                .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}")
                .Where(name => outside.Any(start => name.StartsWith(start, StringComparison.Ordinal))),
        ];
    }
}
