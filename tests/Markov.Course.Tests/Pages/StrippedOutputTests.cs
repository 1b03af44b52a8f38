using Markov.Display;

namespace Markov.Course.Tests;

/// <summary>The saved outputs as a code host may show them: with no script, no style and few attributes.</summary>
[Slow, Collection(nameof(Reader))]
public sealed class StrippedOutputTests(Reader reader) : IDisposable
{
    private static readonly string[] Fates = ["kept", "unwrapped", "dropped"];

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task EveryOutput_WhateverBecomesOfSvgAndMathMl_SaysWhatItsTextSaysAndShowsItsPictures()
    {
        await using var visit = await BlankPageAsync();
        var left = await StripAsync(visit, StrippedOutputs.Html, "dropped", "dropped");

        await StrippedOutputs.AssertTrueAsync(visit.Page, left);
        foreach (var fate in Fates[..^1])
        {
            Assert.Equal(left, await StripAsync(visit, StrippedOutputs.Html, fate, fate));
        }
    }

    [Fact]
    public async Task FullForms_Stripped_AreFoundWrong()
    {
        await using var visit = await BlankPageAsync();
        var left = await StripAsync(
            visit,
            [.. StrippedOutputs.Html.Select(Fallback.Restore)],
            "unwrapped",
            "unwrapped"
        );

        var faults = string.Join('\n', await StrippedOutputs.FaultsAsync(visit.Page, left));
        Assert.Contains("825", faults, StringComparison.Ordinal);
        Assert.Contains("0 of 1 pictures", faults, StringComparison.Ordinal);
        Assert.Contains("dead control", faults, StringComparison.Ordinal);
    }

    private static Task<string[]> StripAsync(Reader.Visit visit, string[] outputs, string svg, string math) =>
        visit.Page.EvaluateAsync<string[]>(Reader.Script("strip.js"), new object[] { outputs, svg, math });

    private Task<Reader.Visit> BlankPageAsync() =>
        reader.OpenAsync(scratch.Write("blank.html", "<!doctype html><body>"), scratch.Root);
}
