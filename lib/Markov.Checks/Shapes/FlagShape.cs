using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Yes or no.</summary>
/// <param name="IsStar">Whether this is an entry of a pattern, which is written * or 0.</param>
internal sealed partial record FlagShape(bool IsStar = false) : Shape
{
    public override string Wanted => IsStar ? "* or 0" : "true or false (\"yes\" or \"no\" will do)";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        "Go back to the definition, and test each part of it on this example.";

    protected override Response? Standardize(Response response)
    {
        if (response is Response.Flag)
        {
            return response;
        }

        var text = Label().Replace(TypedMarkup.Tidy(response.ToString()).ToUpperInvariant(), "");
        return Reason().Replace(text, "") switch
        {
            "YES" or "Y" or "TRUE" or "T" => new Response.Flag(true),
            "*" or "∗" or "★" or "+" or "1" when IsStar => new Response.Flag(true),
            "NO" or "N" or "FALSE" or "F" => new Response.Flag(false),
            "0" when IsStar => new Response.Flag(false),
            _ => null,
        };
    }

    [GeneratedRegex(@"\A(?!(?:YES|NO|TRUE|FALSE)\b)[\p{L} ]{1,80}[:=?] *")]
    private static partial Regex Label();

    // What follows "No," is a reason, unless it takes the answer back. "No idea" is no answer.
    [GeneratedRegex(
        @"(?<=\A(?:YES|NO|TRUE|FALSE))(?: *[-–—,.:;!(](?!\W*(?:YES|NO|TRUE|FALSE)\W*\z| *(?:OR|MAYBE)\b)| (?:IT|THEY|BECAUSE|SINCE|AS)\b).*",
        RegexOptions.Singleline
    )]
    private static partial Regex Reason();
}
