import * as z from 'zod';

export const count = (description: string): z.ZodNumber => z.number().int().min(0).describe(description);
export const measure = (description: string): z.ZodNumber => z.number().min(0).describe(description);
