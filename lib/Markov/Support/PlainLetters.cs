using System.Text;

namespace Markov;

/// <summary>
/// The plain forms of raised, lowered and styled characters. They are listed here, because Unicode normalisation does
/// nothing under invariant globalization.
/// </summary>
internal static class PlainLetters
{
    public const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᐟᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴷᴹᴺᵀᵅᵝᵞᵟᶿ";
    public const string Lowered = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
    public const string Fractions = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";

    // The first four are the signs for micro, ohm, kelvin and ångström.
    private const string Styled = Raised + Lowered + "\u00b5\u2126\u212a\u212bϵϑϰϕϱϖϐϴℓℯℎℊℴⅆⅇⅈⅉℂℍℕℙℚℝℤℬℰℱℋℐℒℳℛ";
    private const string Plain =
        "0123456789+-()/abcdefghijklmnoprstuvwxyzKMNTαβγδθ"
        + "0123456789aehijklmnoprstuvx"
        + "μΩKÅεθκφρπβΘlehgodeijCHNPQRZBEFHILMR";

    private const string Tops = "112131234151135711";
    private static readonly int[] Bottoms = [2, 3, 3, 4, 4, 5, 5, 5, 5, 6, 6, 7, 8, 8, 8, 8, 9, 10];

    // Equation editors copy letters from these alphabets, each of which Unicode repeats in several styles.
    private const string Latin = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    private const string Greek = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εθκφρπ";

    /// <summary>² as 2, ₙ as n, the micro sign as μ, and ½ as 1/2.</summary>
    public static string Of(string text) => string.Concat(text.Select(Of));

    public static string Of(char letter)
    {
        if (Styled.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var place)
        {
            return Plain[place].ToString();
        }

        return Fractions.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var fraction
            ? $"{Tops[fraction]}/{Wording.Whole(Bottoms[fraction])}"
            : Upright(new Rune(char.IsSurrogate(letter) ? '\ufffd' : letter));
    }

    /// <summary>v₁ as v1. Every other character stays as it is.</summary>
    public static string WithLevelDigits(string text) =>
        string.Concat(text.Select(letter => letter is >= '₀' and <= '₉' ? (char)('0' + letter - '₀') : letter));

    /// <summary>Wide characters and mathematical italics as ordinary ones. Scripts stay as they are.</summary>
    public static string Upright(string text) =>
        Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(Upright));

    private static string Upright(Rune rune) =>
        rune.Value switch
        {
            >= '！' and <= '～' => ((char)(rune.Value - '！' + '!')).ToString(),
            >= 0x1D400 and <= 0x1D6A3 => Latin[(rune.Value - 0x1D400) % Latin.Length].ToString(),
            >= 0x1D6A8 and <= 0x1D7C9 => Greek[(rune.Value - 0x1D6A8) % Greek.Length].ToString(),
            _ => rune.ToString(),
        };
}
