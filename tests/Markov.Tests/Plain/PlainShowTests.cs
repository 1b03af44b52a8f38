using System.Reflection;

namespace Markov.Tests;

public class PlainShowTests
{
    public static TheoryData<string> Names =>
        [
            .. typeof(Plain)
                .GetMethods(BindingFlags.Public | BindingFlags.Static)
                .Select(method => method.Name)
                .Where(name => name != nameof(Plain.Show)),
        ];

    [Theory]
    [MemberData(nameof(Names))]
    public void Show_GivesTheWholeMethodOfTheSourceFile_In20To40ShortLines(string name)
    {
        var lines = Plain.Show(name).ToString().Split('\n');
        var file = File.ReadAllLines(Repository.PathTo("lib", "Markov", "Plain", $"Plain.{name}.cs"));

        Assert.InRange(lines.Length, 20, 40);
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 90));
        Assert.Matches($@"^public static .* {name}\(", lines[0]);
        Assert.Equal(file[^(lines.Length + 1)..^1], lines.Select(line => ("    " + line).TrimEnd()));
    }

    [Theory]
    [InlineData("stationery", "Did you mean \"Stationary\"?")]
    [InlineData("Uniformisation", "Did you mean \"Uniformization\"?")]
    [InlineData("Show", "The methods are Simulate, Power, Stationary,")]
    [InlineData("", "SimulateContinuous and Uniformization.")]
    [InlineData(null, "There is no plain method")]
    public void Show_OfAWrongName_SaysWhatThereIs(string? name, string advice) =>
        Assert.Contains(
            advice,
            Assert.Throws<MarkovException>(() => Plain.Show(name)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Show_AsLatex_KeepsTheIndentation_AndEscapesTheCode()
    {
        var latex = Plain.Show(nameof(Plain.Uniformization)).ToLatex();

        Assert.Contains(@"\mbox{}~~~~var~m~=~chain.States.Count; \\", latex, StringComparison.Ordinal);
        Assert.Contains(@"R~=~I~+~Q/$\Lambda$", latex, StringComparison.Ordinal);
        Assert.True(System.Text.Ascii.IsValid(latex));
    }
}
