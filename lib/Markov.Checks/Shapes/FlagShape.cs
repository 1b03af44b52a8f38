using System.Text.RegularExpressions;

namespace Markov.Checks;

/// <summary>Yes or no.</summary>
/// <param name="IsStar">Whether this is an entry of a pattern, which is written * or 0.</param>
internal sealed partial record FlagShape(bool IsStar = false) : TypedShape
{
    public override string Wanted => IsStar ? "* or 0" : "true or false (\"yes\" or \"no\" will do)";

    public override string Diagnose(Response given, Response answer, Tolerance tolerance) =>
        "Go back to the definition, and test each part of it on this example.";

    protected override Reading? Take(Response response)
    {
        if (response is Response.Flag)
        {
            return new(response);
        }

        var text = Label().Replace(TypedMarkup.Tidy(response.ToString()).ToUpperInvariant(), "");
        var reason = Reason().Match(text).Value;
        if (ValueOf(text[..^reason.Length]) is not { } value || SecondThought().IsMatch(reason))
        {
            return null;
        }

        var remark = reason.Any(char.IsLetter) ? "Only the yes or no was checked, not the words after it." : "";
        return new(new Response.Flag(value), remark);
    }

    private bool? ValueOf(string word) =>
        word switch
        {
            "YES" or "Y" or "TRUE" or "T" => true,
            "*" or "∗" or "★" or "+" or "1" when IsStar => true,
            "NO" or "N" or "FALSE" or "F" => false,
            "0" when IsStar => false,
            _ => null,
        };

    [GeneratedRegex(@"[-–—,.:;!(] *(?:YES|NO|TRUE|FALSE)\W*\z|ANSWER IS (?:YES|NO|TRUE|FALSE)\b")]
    private static partial Regex SecondThought();

    [GeneratedRegex(@"\A(?!(?:YES|NO|TRUE|FALSE)\b)[\p{L} ]{1,80}[:=?] *")]
    private static partial Regex Label();

    // What follows "No," is a reason, unless it takes the answer back. "No idea" is no answer.
    [GeneratedRegex(
        @"(?<=\A(?:YES|NO|TRUE|FALSE))(?: *[-–—,.:;!(](?! *(?:OR|MAYBE)\b)| (?:IT|THEY|BECAUSE|SINCE|AS)\b).*",
        RegexOptions.Singleline
    )]
    private static partial Regex Reason();
}
