using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Markov.Course.Tests;

[Collection(nameof(Release))]
[Slow]
public sealed partial class PackageTests(Release release)
{
    [Fact]
    public async Task Start_InAClone_SetsUpThatClone()
    {
        var result = await release.Started;
        Assert.Contains("The course is ready.", result.Output, StringComparison.Ordinal);
        Assert.Contains(
            Path.Combine(Path.GetFileName(Path.GetDirectoryName(release.Clone)), "clone"),
            result.Output,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Markov.Notebooks", "Markov")]
    [InlineData("Markov.Notebooks.Checks", "Markov.Checks")]
    [InlineData("Markov.Notebooks.Cells", "Markov.Cells")]
    [InlineData("Markov.Notebooks.Data", "Markov.Data")]
    [InlineData("Markov.Notebooks.Display", "Markov.Display")]
    [InlineData("Markov.Notebooks.Exercises", "Markov.Exercises")]
    public async Task Pack_Library_HasItsDocumentationLicenceAndSymbols(string id, string assembly)
    {
        await release.Packed;
        using var package = Open($"{id}.{Release.Version}.nupkg");
        using var symbols = Open($"{id}.{Release.Version}.snupkg");

        Assert.All([$"lib/net10.0/{assembly}.dll", $"lib/net10.0/{assembly}.xml", "README.md", "LICENSE"], name =>
            Assert.NotNull(package.GetEntry(name))
        );
        Assert.NotNull(symbols.GetEntry($"lib/net10.0/{assembly}.pdb"));
        Assert.Equal("MIT", Assert.Single(Metadata(package, "license")).Value);
        Assert.Equal("README.md", Assert.Single(Metadata(package, "readme")).Value);
    }

    [Fact]
    public async Task Pack_Tool_CarriesTheFrontAndTheNoticeForNetMQ()
    {
        await release.Packed;
        using var package = Open($"Markov.Notebooks.Cli.{Release.Version}.nupkg");
        string[] files =
        [
            "Markov.Kernel.dll",
            "Markov.Kernel.runtimeconfig.json",
            "NetMQ.dll",
            "THIRD-PARTY-NOTICES.txt",
        ];
        Assert.All(files, name => Assert.NotNull(package.GetEntry($"tools/net10.0/any/{name}")));
    }

    [Fact]
    public async Task Pack_Solution_GivesOnlyOurIdsAndEveryPackageThatTheyNeed()
    {
        await release.Packed;
        var (ids, needed) = (new HashSet<string>(), new HashSet<string>());
        foreach (var file in Directory.GetFiles(release.Feed, "*.nupkg"))
        {
            using var package = Open(file);
            ids.Add(Metadata(package, "id").Single().Value);
            needed.UnionWith(
                Metadata(package, "dependency")
                    .Select(dependency => dependency.Attribute("id").Value)
                    .Where(id => id.StartsWith("Markov", StringComparison.Ordinal))
            );
        }

        Assert.All(ids, id => Assert.Matches(@"^Markov\.Notebooks(\.(?!Tests|Benchmarks)\w+)?$", id));
        Assert.Contains("Markov.Notebooks", needed);
        Assert.Subset(ids, needed);
    }

    [Fact]
    public async Task NewConsoleProject_WithTheMathematicsPackage_RunsTheExampleOfItsReadme()
    {
        await release.Packed;
        await release.DotNetAsync("new", "console", "--output", "weather", "--no-restore", "--no-update-check");
        await release.DotNetAsync(
            "add",
            "weather",
            "package",
            "Markov.Notebooks",
            "--version",
            Release.Version,
            "--no-restore"
        );
        File.WriteAllText(
            release.PathTo("weather", "Program.cs"),
            Example().Match(File.ReadAllText(Repository.PathTo("lib", "README.md"))).Groups[1].Value
        );

        var result = await release.DotNetAsync("run", "--project", "weather");

        Assert.Equal("5/8\n2/3\n", result.Output.ReplaceLineEndings("\n"));
    }

    private static IEnumerable<XElement> Metadata(ZipArchive package, string name)
    {
        using var manifest = package
            .Entries.Single(entry => entry.FullName.EndsWith(".nuspec", StringComparison.Ordinal))
            .Open();
        return XDocument.Load(manifest).Descendants().Where(element => element.Name.LocalName == name);
    }

    [GeneratedRegex("```csharp(.*?)```", RegexOptions.Singleline)]
    private static partial Regex Example();

    private ZipArchive Open(string file) => ZipFile.OpenRead(Path.Combine(release.Feed, file));
}
