/** Why a recipe does not give the sender's value. The message continues "it cannot be made again, because". */
export class Failure extends Error {}
