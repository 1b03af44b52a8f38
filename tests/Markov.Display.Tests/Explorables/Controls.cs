using System.Globalization;
using Microsoft.Playwright;

namespace Markov.Display.Tests;

/// <summary>Works an explorable, and reads it, as a user would.</summary>
internal static class Controls
{
    /// <summary>Half of the last decimal shown, and a little for rounding.</summary>
    private const double Shown = 5.1e-5;

    public static ILocator Explorable(this Browser.Tab tab, int index = 0) =>
        tab.Page.Locator(".mk-explore").Nth(index);

    public static Task Press(this ILocator root, string button) =>
        root.GetByRole(AriaRole.Button, new() { Name = button }).PressAsync("Enter");

    public static ILocator Slider(this ILocator root, string name) =>
        root.GetByRole(AriaRole.Slider, new() { Name = name });

    public static async Task<double> Value(this ILocator slider) =>
        double.Parse(await slider.GetAttributeAsync("aria-valuetext"), CultureInfo.InvariantCulture);

    public static async Task<double[]> Numbers(this ILocator root, string selector) =>
        [
            .. (await root.Locator(selector).AllTextContentsAsync()).Select(text =>
                double.Parse(text.TrimStart('≈'), CultureInfo.InvariantCulture)
            ),
        ];

    public static Task<double[]> Bars(this ILocator root) => root.Numbers(".mk-bars td:nth-of-type(2)");

    public static Task<double[]> LongRun(this ILocator root) => root.Numbers("td:last-child:not(.mk-heat *)");

    public static void AssertClose(IEnumerable<double> expected, double[] shown, double tolerance = Shown) =>
        Assert.Equal([.. expected], shown, (a, b) => Math.Abs(a - b) <= tolerance);
}
