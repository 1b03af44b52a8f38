using Markov.Problems;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

/// <summary>Explains why the compiler finds a division by zero in <c>1 / (1 / 4)</c>, which no check will ever see.</summary>
internal static class ZeroDivisors
{
    /// <summary>Null unless a constant divisor of whole numbers is 0 and has lost a fraction.</summary>
    public static string? Explain(SemanticModel cell)
    {
        WholeDivision[] lost = [.. DivisionSite.In(cell).Where(IsInZeroDivisor).Select(site => site.Description)];
        return lost.Length == 0 ? null : WholeDivision.Explain(lost);
    }

    private static bool IsInZeroDivisor(DivisionSite site)
    {
        for (var part = site.Operation; part is { ConstantValue.HasValue: true }; part = part.Parent)
        {
            if (IsDivisor(part) && part.ConstantValue.Value is 0 or 0L or 0m)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsDivisor(IOperation part) =>
        part.Parent is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } outer && outer.RightOperand == part;
}
