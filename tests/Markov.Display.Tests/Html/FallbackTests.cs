using System.Text.RegularExpressions;
using static Markov.Shorthand;
using static Microsoft.Playwright.Assertions;

namespace Markov.Display.Tests;

/// <summary>What an output says before its script has run, and that the script brings back all the rest.</summary>
public class FallbackTests(Browser browser)
{
    private static readonly Formula A = new Formula.Identifier("a");
    private static readonly Formula Sum = Formula.Of(A, "+", new Formula.Identifier("b"));
    private static readonly Formula Two = Formula.Of(2);

    private static readonly Dictionary<string, Formula> Formulas = new()
    {
        ["8/25"] = Formula.Of(Frac(8, 25)),
        ["λ²"] = new Formula.Power(new Formula.Identifier("λ"), Two),
        ["a₂"] = new Formula.Subscript(A, Two),
        ["(a + b)/c"] = new Formula.Ratio(Sum, new Formula.Identifier("c")),
        ["2^(a + b)"] = new Formula.Power(Two, Sum),
        ["√(a + b)"] = new Formula.Root(Sum),
        ["[a, 2; 2, a]"] = new Formula.Matrix([
            [A, Two],
            [Two, A],
        ]),
    };

    public static TheoryData<string> Readings => [.. Formulas.Keys];

    private static object[] Everything =>
        [
            Samples.Hostile,
            Samples.Hostile.Diagram(),
            Samples.Hostile.HeatMap(),
            Samples.Hostile.Evolve(Output.HostileNames[0], 2).Chart(),
            Samples.Weather.ClassDiagram().Titled("é → 🎲"),
            new Report([
                new Block.Equations([.. Formulas.Values, .. Samples.Hostile.States.Select(state => Formula.Of(state))]),
            ]),
        ];

    [Theory]
    [MemberData(nameof(Readings))]
    public void Formula_WithScriptsAndStylesRemoved_ReadsAsOnOneLine(string expected)
    {
        var html = Renderer.Html(new Report([new Block.Equations(Formulas[expected])]));

        Assert.Equal(expected, Regex.Replace(html, @"(?s)<(script|style)\b.*?</\1>|<.*?>", ""));
    }

    [Fact]
    public void Restore_GivesTheMarkupThatWasWritten() =>
        Assert.All(Everything, value =>
            Assert.Contains(
                ValueView.Html(value).ToString(),
                Fallback.Restore(Renderer.Html(value)),
                StringComparison.Ordinal
            )
        );

    [Fact, Slow]
    public async Task Script_LeavesTheFullFormsAndNothingElse()
    {
        const string Compare = """
            full => [...document.querySelectorAll('.mk')].flatMap((output, i) => {
              const expected = new DOMParser().parseFromString(full[i], 'text/html').querySelector('.mk');
              const parts = root => [...root.querySelectorAll('math, svg, img, button')].map(part => part.outerHTML).join();
              return parts(output) === parts(expected) && !output.querySelector('.mk-plain') ? [] : output.innerText;
            })
            """;
        await using var tab = await browser.Show(Everything, assets: false);

        var full = Everything.Select(value => ValueView.Html(value).ToOutput()).ToArray();
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>(Compare, full));
        await Expect(tab.Page.Locator(".mk")).ToHaveCountAsync(full.Length);
        Assert.False(await tab.Page.EvaluateAsync<bool>("'ran' in window"));
        Assert.Empty(tab.Errors);
    }

    [Fact, Slow]
    public async Task Scripts_BesideAnUntrustedOutput_LeaveItAlone()
    {
        var chart = Samples.Weather.Evolve("sun", 4).Chart();
        var sanitized = Regex.Replace(
            Renderer.Html(chart),
            @"(?s)<(script|style)\b.*?</\1>| data-seen='no'|<link.*?>",
            ""
        );
        await using var tab = await browser.Show([new Raw(sanitized), chart]);

        await tab.Page.Locator(".mk-on").WaitForAsync();
        await Expect(tab.Page.Locator(".mk-chart:not(.mk-on) img.mk-picture")).ToBeVisibleAsync();
        Assert.Empty(tab.Errors);
    }

    [Fact, Slow]
    public async Task Outputs_InANarrowHostThatAlignsRight_KeepHeadingsCentredAndChartsWhole()
    {
        var outputs = Renderer.Html(Chain.Discrete("[1/2 1/2; 3/4 1/4]")) + Renderer.Html(Plot.Lines([1, 4, 2]));
        var sanitized = Regex.Replace(outputs, @"(?s)<(script|style)\b.*?</\1>", "");
        const string HostStyle = "<style>th, td { text-align: right } figure { margin: 0 }</style>";
        await using var tab = await browser.Show([new Raw($"{HostStyle}<div style='width:300px'>{sanitized}</div>")]);

        await Expect(tab.Page.Locator("th[colspan]").First).ToHaveCSSAsync("text-align", "center");
        await Expect(tab.Page.Locator(".mk-chart")).ToHaveCSSAsync("width", "300px");
    }

    private sealed record Raw(string Html) : IHasHtml
    {
        public Markup ToHtml() => Markup.Trusted(Html);
    }
}
