using Microsoft.CodeAnalysis.CSharp;

namespace Markov.Cells;

/// <summary>The word that a completion replaces.</summary>
/// <param name="Start">Where it begins.</param>
/// <param name="End">Where it ends, which is past the cursor when that is inside it.</param>
/// <param name="Typed">Its letters before the cursor.</param>
internal sealed record TypedWord(int Start, int End, string Typed)
{
    public static TypedWord At(string code, int cursor)
    {
        var (start, end) = (cursor, cursor);
        while (start > 0 && IsLetter(code[start - 1]))
        {
            start--;
        }

        while (end < code.Length && IsLetter(code[end]))
        {
            end++;
        }

        return new(start, end, code[start..cursor].TrimStart('@'));
    }

    private static bool IsLetter(char letter) => letter == '@' || SyntaxFacts.IsIdentifierPartCharacter(letter);
}
