namespace Markov.Display.Tests;

public class CodeListingTests(Browser browser)
{
    // Paints each colour on a canvas, which turns any CSS colour into red, green and blue.
    private const string Contrasts = """
        (pre, background) => ['b', 'i', 'span'].map(tag => {
            const paint = document.createElement('canvas').getContext('2d');
            const light = color => {
                paint.fillStyle = color;
                paint.fillRect(0, 0, 1, 1);
                const [r, g, b] = [...paint.getImageData(0, 0, 1, 1).data]
                    .map(c => c / 255).map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4);
                return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
            };
            const ratio = light(getComputedStyle(pre.querySelector(tag)).color) / light(background);
            return Math.max(ratio, 1 / ratio);
        })
        """;

    [Fact]
    public void Html_HoldsExactlyTheSource_WithItsCommentsSetApart()
    {
        var listing = Plain.Show(nameof(Plain.Power));
        var code = Output.Parse(listing).All("pre").Single();

        Assert.Equal(listing.ToString(), code.Value);
        Assert.Contains("// P^0 = I", code.All("i").Select(comment => comment.Value));
        Assert.Contains("while", code.All("b").Select(keyword => keyword.Value));
    }

    [Fact]
    public void Html_OfCodeThatHoldsMarkup_StaysText()
    {
        var source = string.Join('\n', Output.HostileNames.Select(name => $"{name} \"{name}\" // {name}"));

        Assert.Equal(source, Output.Parse(new Report([new Block.Code(source)])).All("pre").Single().Value);
    }

    [Theory, Slow]
    [InlineData(false, "#fff")]
    [InlineData(true, "#1f1f1f")]
    public async Task Colours_AreReadable_InBothThemes(bool dark, string background)
    {
        await using var tab = await browser.Show([Plain.Show(nameof(Plain.Fit))], dark: dark);

        var contrasts = await tab.Page.Locator("pre").EvaluateAsync<double[]>(Contrasts, background);

        Assert.Equal(3, contrasts.Count(contrast => contrast >= 4.5));
    }
}
