using Markov.Cells;

namespace Markov.Hosting.Tests;

public sealed class PrintBudgetTests
{
    private readonly PrintBudget budget = new();

    [Fact]
    public void Spend_OfExactlyTheBudget_LeavesNothingOut()
    {
        var text = string.Concat(Enumerable.Repeat("a\n", PrintBudget.MostLines));

        Assert.Equal((text, null), budget.Spend(text));
        Assert.Null(budget.TakeEnding());
    }

    [Theory]
    [InlineData(1, 7)]
    [InlineData(2, 300)]
    [InlineData(3, 500_000)]
    public void Spend_HoweverTheTextIsSplit_AccountsForEveryCharacter(int seed, int longestPiece)
    {
        var random = new Random(seed);
        var text = string.Concat(Enumerable.Range(0, 5_000).Select(i => $"{new string('x', random.Next(150))}{i}\n"));
        var spent = new List<(string Shown, string? Notice)>();
        for (int start = 0, length; start < text.Length; start += length)
        {
            length = Math.Min(1 + random.Next(longestPiece), text.Length - start);
            spent.Add(budget.Spend(text.AsSpan(start, length)));
        }

        var shown = string.Concat(spent.Select(piece => piece.Shown));
        var (notice, ending) = budget.TakeEnding()!.Value;

        Assert.Single(spent, piece => piece.Notice is not null);
        Assert.Equal(text.Split('\n')[..PrintBudget.MostLines], shown.Split('\n')[..^1]);
        Assert.EndsWith($"\n{ending}", text, StringComparison.Ordinal);
        Assert.EndsWith("4999\n", ending, StringComparison.Ordinal);
        var missing = text.Length - shown.Length - ending.Length;
        Assert.Contains(FormattableString.Invariant($": {missing:N0}."), notice, StringComparison.Ordinal);
    }

    [Fact]
    public void Spend_OfOneEndlessLine_SplitsNoEmoji()
    {
        var (shown, notice) = budget.Spend(
            "a" + string.Concat(Enumerable.Repeat("🌧", PrintBudget.MostCharacters)) + "z"
        );

        Assert.EndsWith("🌧", shown, StringComparison.Ordinal);
        Assert.StartsWith("\n", notice, StringComparison.Ordinal);
        Assert.StartsWith("🌧", budget.TakeEnding()!.Value.Ending, StringComparison.Ordinal);
    }
}
