using Microsoft.Playwright;

namespace Markov.Course.Tests;

/// <summary>Tab and Shift+Tab in real JupyterLab. One test does it all, since each needs a kernel of its own.</summary>
[Slow, Collection(nameof(JupyterLab))]
public sealed class AssistanceTests(JupyterLab lab)
{
    private const string Model = """
        var oz = Chain.Discrete("[1/2 1/4 1/4; 1/2 0 1/2; 1/4 1/4 1/2]", states: ["rain", "sun", "snow"]);
        var pi = oz.Stationary();
        """;

    private const int Typed = 2;

    [Fact]
    public async Task TabAndShiftTab_InANotebook_CompleteAndExplain()
    {
        await using var tab = await lab.OpenNewAsync("#!import setup.csx", Model, "");
        await tab.RunAsync(0);
        await tab.RunAsync(1);

        await CompletesACallAsync(tab);
        await OffersStatesAsync(tab);
        await OffersIdsAsync(tab);
        await ShowsTheDocCommentAsync(tab);
    }

    private static async Task CompletesACallAsync(LabTab tab)
    {
        await ChooseAsync(tab, "// 🌧 λ\noz.Statio", "Stationary");
        Assert.Equal("// 🌧 λ\noz.Stationary()", await tab.SourceAsync(Typed));
        Assert.Contains("snow", await tab.RunAsync(Typed), StringComparison.Ordinal);
    }

    private static async Task OffersStatesAsync(LabTab tab)
    {
        Assert.Equal(["rain", "sun", "snow"], await ChooseAsync(tab, "pi[\"", "snow"));
        Assert.Equal("pi[\"snow\"", await tab.SourceAsync(Typed));
    }

    private static async Task OffersIdsAsync(LabTab tab)
    {
        var id = Exercises.Chapter.All[0].Questions[0].Id;
        await ChooseAsync(tab, $"Hint(\"{id[..1]}", id);
        await tab.Page.Keyboard.InsertTextAsync(")");
        Assert.Equal($"Hint(\"{id}\")", await tab.SourceAsync(Typed));
    }

    private static async Task ShowsTheDocCommentAsync(LabTab tab)
    {
        await tab.TypeAsync(Typed, "Practice(3, ");
        await tab.Page.Keyboard.PressAsync("Shift+Tab");
        var tooltip = Assertions.Expect(tab.Page.Locator(".jp-Tooltip"));
        var patience = new LocatorAssertionsToContainTextOptions
        {
            Timeout = (float)JupyterLab.Patience.TotalMilliseconds,
        };
        await tooltip.ToContainTextAsync("Practice(int chapter, long? seed = null) → PracticeProblem", patience);
        await tooltip.ToContainTextAsync("chapter: The chapter's number, from 1.", patience);
    }

    /// <summary>Presses Tab after some code, clicks an item, and gives all that were listed.</summary>
    private static async Task<IReadOnlyList<string>> ChooseAsync(LabTab tab, string code, string label)
    {
        await tab.TypeAsync(Typed, code);
        await WaitUntilAnsweredAsync(tab, code);
        await tab.Page.Keyboard.PressAsync("Tab");
        var items = tab.Page.Locator(".jp-Completer:not(.lm-mod-hidden) .jp-Completer-match");
        var wanted = items.GetByText(label, new() { Exact = true }).Or(items.Filter(new() { HasText = label })).First;
        await wanted.WaitForAsync();
        var listed = await items.AllInnerTextsAsync();
        await wanted.ClickAsync();
        return listed;
    }

    // JupyterLab waits a second for completions, which a busy machine may need for the first of a kind.
    private static async Task WaitUntilAnsweredAsync(LabTab tab, string code) =>
        await tab.Page.EvaluateAsync(
            """
            code => jupyterapp.shell.currentWidget.sessionContext.session.kernel
                .requestComplete({ code, cursor_pos: [...code].length }).then(() => null)
            """,
            code
        );
}
