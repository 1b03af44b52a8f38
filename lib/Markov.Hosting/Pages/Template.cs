using System.Text.RegularExpressions;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>Builds every page of the kit, from HTML files with slots such as <c>{{title}}</c>.</summary>
internal static partial class Template
{
    /// <summary>Fills one of this library's embedded files.</summary>
    public static Markup Fill(string resource, Dictionary<string, Markup?> slots) =>
        FillText(Resource.Text(resource), slots);

    /// <summary>Fills each slot once, so that braces in what goes in are never taken for a slot.</summary>
    public static Markup FillText(string template, Dictionary<string, Markup?> slots) =>
        Markup.Trusted(Slot().Replace(template, slot => slots[slot.Groups[1].Value]?.ToString() ?? ""));

    /// <summary>A script within the page. As Base64, nothing in it can end the element.</summary>
    public static Markup Script(byte[] code)
    {
        var base64 = Markup.Trusted(Convert.ToBase64String(code));
        return $"<script src='data:text/javascript;charset=utf-8;base64,{base64}'></script>";
    }

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Slot();
}
