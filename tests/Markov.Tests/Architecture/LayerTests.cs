namespace Markov.Tests;

public class LayerTests
{
    // The folders of lib/Markov, lowest first. A folder may use only those before it.
    private static readonly string[] Order = string.Join(
            ' ',
            // Foundations
            "Support Formulas",
            // Numbers
            "Fractions Polynomials Symbols Numbers Randomness",
            // The chain and its storage
            "Storage Reports States Chains",
            // Algorithms
            "Solvers Tuned Tuned/Products Tuned/Systems Tuned/Series Choices",
            // Topics
            "Steps Paths Structure Simulation LongRun Spectra Rates Transient SamplePaths Passage Absorption",
            "ClosedForms Exponentials Processes Mixing Embedding TimeVarying BirthDeath Queues Reliability",
            "Estimation Interop",
            // Text
            "Parsing Explanations",
            // Teaching
            "Plain"
        )
        .Split(' ');

    private static readonly Lazy<List<FolderUses.Use>> LibraryUses = new(() => FolderUses.In(LibrarySources()));

    [Fact]
    public void EachFolder_IsInALayer() =>
        Assert.Empty(LibrarySources().Select(source => FolderUses.FolderOf(source.Path)).Except(Order));

    [Fact]
    [Slow]
    public void EachFolder_UsesOnlyThoseBeforeIt() => AssertNone(LibraryUses.Value.Where(use => IsUpward(use, Order)));

    [Fact]
    [Slow]
    public void TunedCode_IsReachedOnlyThroughChoices()
    {
        var ways = LibraryUses.Value.Where(use => use.Homes.All(IsTuned) && !IsTuned(use.Folder)).ToList();

        Assert.NotEmpty(ways);
        AssertNone(ways.Where(use => use.Folder != "Choices"));
    }

    [Theory]
    [InlineData("High Field;", "High")]
    [InlineData("object Call() => Helpers.Make();", "Make")]
    [InlineData("int Call() => this.Extension();", "Extension")]
    [InlineData("int Call() => Later();", "Later")]
    [InlineData("Low Square() => this * this;", "op_Multiply")]
    [InlineData("int First => this[0];", "this[]")]
    [InlineData("Low Make() => new(1);", ".ctor")]
    public void UseOfAHigherFolder_IsFound(string member, string used)
    {
        var upward = UsesInTwoFolders(member).Where(use => IsUpward(use, ["A", "B"]));

        Assert.Contains($"A/Low.cs:1 uses {used} of B.", upward.Select(use => use.ToString()));
    }

    [Fact]
    public void UseOfAPartialType_CountsByItsLowestFolder() =>
        AssertNone(UsesInTwoFolders("Low Same() => this;").Where(use => IsUpward(use, ["A", "B"])));

    [Fact]
    public void NameThatDoesNotBind_IsNotPassedOver()
    {
        var error = Assert.Throws<AggregateException>(() => UsesInTwoFolders("int Call() => Missing;"));

        Assert.Equal("A/Low.cs:1 names Missing, which the test cannot find.", error.InnerException.Message);
    }

    private static bool IsUpward(FolderUses.Use use, string[] order) =>
        use.Homes.All(home => Array.IndexOf(order, home) > Array.IndexOf(order, use.Folder));

    private static bool IsTuned(string folder) => folder.Split('/')[0] == "Tuned";

    // Assert.Empty would cut the list short.
    private static void AssertNone(IEnumerable<FolderUses.Use> uses)
    {
        var listed = string.Join('\n', uses);
        Assert.True(listed.Length == 0, listed);
    }

    private static List<FolderUses.Use> UsesInTwoFolders(string memberOfLow)
    {
        const string Higher = """
            class High;
            static class Helpers
            {
                public static High Make() => new();
                public static int Extension(this Low low) => 0;
            }
            partial class Low
            {
                Low(int size) { }
                int this[int i] => i;
                public static Low operator *(Low left, Low right) => left;
                int Later() => 0;
            }
            """;
        return FolderUses.In([("A/Low.cs", $"partial class Low {{ {memberOfLow} }}"), ("B/High.cs", Higher)]);
    }

    private static IEnumerable<(string Path, string Text)> LibrarySources()
    {
        var root = Repository.PathTo("lib", "Markov");
        return Directory
            .EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(root, file).Replace(Path.DirectorySeparatorChar, '/'))
            .Where(path => path.Split('/')[0] is not ("bin" or "obj"))
            .Select(path => (path, File.ReadAllText(Path.Combine(root, path))));
    }
}
