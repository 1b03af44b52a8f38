using System.Text.RegularExpressions;
using Markov.Display;

namespace Markov.Hosting;

/// <summary>Embedded HTML files with slots such as <c>{{title}}</c>.</summary>
internal static partial class Template
{
    public static Markup Fill(string resource, Dictionary<string, Markup?> slots) =>
        Markup.Trusted(Slot().Replace(Resource.Text(resource), slot => slots[slot.Groups[1].Value]?.ToString() ?? ""));

    /// <summary>A script within the page. As Base64, nothing in it can end the element.</summary>
    public static Markup Script(byte[] code) =>
        $"<script src='data:text/javascript;charset=utf-8;base64,{Markup.Trusted(Convert.ToBase64String(code))}'></script>";

    [GeneratedRegex(@"\{\{(\w+)\}\}")]
    private static partial Regex Slot();
}
